name: An idle UE updates at another MME, which fetches its context and moves it to another S-GW
config:
  mme: {tacs: [1]}
  mmes:
    mme2: {tacs: [2]}
  sgws:
    sgw2: {tacs: [2]}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 2}
steps:
  - attach: {ue: phone, cell: west}
  - release: phone
  - expect: {messages: [UEContextReleaseComplete]}
  - move: {ue: phone, to: east}
  - expect:
      messages:
        - TrackingAreaUpdateRequest
        - ContextRequest
        - ContextResponse
        - ContextAcknowledge
        - CreateSessionRequest
        - ModifyBearerRequest
        - ModifyBearerResponse
        - CreateSessionResponse
        - UpdateLocationRequest
        - UpdateLocationAnswer
        - TrackingAreaUpdateAccept
        - TrackingAreaUpdateComplete
      absent: [AuthenticationRequest]
  - expect: {ue: phone, has: {mme: mme2, address: 10.45.0.2}}
  - flow: {name: download, ue: phone, packets: 10}
  - expect: {flow: download, lost: 0}
  - audit
  - detach: phone
