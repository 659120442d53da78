name: A second attach with the GUTI and keys of the first, and a third after the purge
steps:
  - attach: phone
  - detach: {ue: phone, switch-off: true}
  - expect: {messages: [AuthenticationRequest, AttachComplete, DetachRequest]}

  - attach: phone
  - expect:
      messages: [AttachRequest, CreateSessionRequest, AttachAccept, AttachComplete]
      absent: [IdentityRequest, AuthenticationRequest, nas/SecurityModeCommand]
  - ping: phone
  - detach: phone

  - purge: phone
  - attach: phone
  - expect: {messages: [PurgeUeRequest, PurgeUeAnswer, AttachRequest, IdentityRequest, AuthenticationRequest, AttachAccept]}
  - detach: phone
