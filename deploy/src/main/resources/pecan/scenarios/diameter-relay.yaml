name: S6a and Gx through a relay agent, in both directions
config:
  dra: {mode: relay}
steps:
  - attach: phone
  - expect:
      messages:
        # Each request goes to the agent and on to its server, and the answer comes back the same way.
        - AuthenticationInformationRequest
        - AuthenticationInformationRequest
        - AuthenticationInformationAnswer
        - AuthenticationInformationAnswer
        - CreditControlRequest
        - CreditControlRequest
        - AttachComplete
  - ping: phone
  - detach: {ue: phone, by: hss}
  - expect: {messages: [CancelLocationRequest, CancelLocationRequest, DetachRequest]}
