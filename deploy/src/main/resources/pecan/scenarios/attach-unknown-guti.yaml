name: Attach with a GUTI that the MME does not know, so that it asks for the IMSI
ues:
  phone: {guti: 001/01-999-9-0badc0de}
steps:
  - attach: phone
  - expect: {messages: [AttachRequest, IdentityRequest, IdentityResponse, AuthenticationRequest, AttachAccept]}
  - ping: phone
  - detach: {ue: phone, switch-off: true}
  - expect: {messages: [DetachRequest, UEContextReleaseComplete], absent: [DetachAccept]}
