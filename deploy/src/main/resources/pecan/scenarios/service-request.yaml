name: An idle UE comes back for its uplink packets
steps:
  - attach: phone
  - release: phone
  - expect: {messages: [UEContextReleaseRequest, ReleaseAccessBearersRequest, ReleaseAccessBearersResponse, UEContextReleaseCommand, UEContextReleaseComplete]}
  - expect: {ue: phone, has: {state: idle}}
  - flow: {name: upload, ue: phone, direction: up, packets: 20}
  - expect:
      messages: [ServiceRequest, InitialContextSetupRequest, InitialContextSetupResponse, ModifyBearerRequest, ModifyBearerResponse]
      absent: [AuthenticationRequest, UECapabilityEnquiry]
  - expect: {flow: upload, lost: 0, reordered: 0}
  - detach: phone
