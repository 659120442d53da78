name: A redirect agent names the HSS once, and each UE's PCRF
config:
  dra: {mode: redirect}
  pcrfs: {pcrf2: {}}
ues:
  phone: {}
  others: {count: 4}
steps:
  - attach: phone
  - expect:
      messages:
        - AuthenticationInformationRequest
        - AuthenticationInformationAnswer # DIAMETER_REDIRECT_INDICATION
        - CapabilitiesExchangeRequest # the MME connects to the HSS
        - AuthenticationInformationRequest
        - AuthenticationInformationAnswer
        - UpdateLocationRequest
        - UpdateLocationAnswer
  # The MME has kept the redirect, so it asked only once.
  - expect: {messages: [AttachComplete], absent: [UpdateLocationRequest]}
  - attach: others
  - ping: others
  - detach: others
  - detach: phone
