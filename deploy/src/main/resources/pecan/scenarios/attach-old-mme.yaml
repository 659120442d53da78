name: Attach with another MME's GUTI, which that MME first knows and then does not
config:
  mme: {tacs: [1]}
  mmes:
    mme2: {tacs: [2]}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 2}
steps:
  - attach: {ue: phone, cell: west}
  - detach: {ue: phone, switch-off: true}
  - expect: {messages: [UEContextReleaseComplete]}

  - attach: {ue: phone, cell: east}
  - expect:
      messages: [AttachRequest, IdentificationRequest, IdentificationResponse, UpdateLocationRequest, CancelLocationRequest, AttachComplete]
      absent: [IdentityRequest, AuthenticationRequest]
  - ping: phone
  - detach: {ue: phone, switch-off: true}
  - purge: phone

  - attach: {ue: phone, cell: west}
  - expect: {messages: [IdentificationRequest, IdentificationResponse, IdentityRequest, AuthenticationRequest, AttachComplete]}
  - detach: phone
