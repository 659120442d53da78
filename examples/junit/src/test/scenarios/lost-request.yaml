name: The MME repeats a request that was lost
ues:
  meter: {}
steps:
  - drop: {message: CreateSessionRequest, from: mme}
  - attach: meter
  - ping: meter
