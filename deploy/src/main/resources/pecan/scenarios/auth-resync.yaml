name: A SIM whose sequence number is far ahead of the HSS's
subscribers:
  - {imsi: 001010000000001, sqn: 0}
ues:
  phone: {imsi: 001010000000001, sqn: 0x7000000000}
steps:
  - attach: phone
  - expect:
      messages:
        - AuthenticationRequest
        - AuthenticationFailure
        - AuthenticationInformationRequest
        - AuthenticationRequest
        - AuthenticationResponse
        - AttachAccept
  - detach: phone

  # The HSS has stored the SIM's number, so the next authentication needs one round.
  - purge: phone
  - attach: phone
  - expect: {messages: [AuthenticationRequest, AttachAccept], absent: [AuthenticationFailure]}
  - detach: phone
