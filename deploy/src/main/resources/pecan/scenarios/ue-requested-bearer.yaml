name: A UE asks for a guaranteed rate, for more, for too much, and gives it back
config:
  pcrf:
    profiles:
      gamer: {ue-requests: {qcis: [3], gbr: 500kbps}}
    apns: {internet: gamer}
steps:
  - attach: phone
  - request-bearer: {ue: phone, qci: 3, gbr: 128kbps, flows: [{protocol: udp, remote-port: 50000}]}
  - expect:
      messages:
        - BearerResourceAllocationRequest
        - BearerResourceCommand
        - CreditControlRequest
        - CreateBearerRequest
        - ActivateDedicatedEpsBearerContextRequest
        - CreateBearerResponse
  - flow: {name: game, ue: phone, direction: up, port: 50000, rate: 64kbps, size: 100, packets: 20}
  - expect: {flow: game, qci: 3, lost: 0}

  - request-bearer: {ue: phone, qci: 3, gbr: 256kbps}
  - expect: {messages: [BearerResourceModificationRequest, UpdateBearerRequest, E-RABModifyRequest]}
  - expect: {ue: phone, has: {bearers: [9, 3], gbr: 256kbps}}

  # The profile allows neither.
  - request-bearer: {ue: phone, qci: 3, gbr: 2Mbps, rejected: {esm: 30}}
  - request-bearer: {ue: phone, qci: 1, gbr: 64kbps, flows: [{remote-port: 50002}], rejected: {esm: 30}}
  - expect: {messages: [BearerResourceFailureIndication, BearerResourceAllocationReject]}

  - release-bearer: {ue: phone, qci: 3}
  - expect: {messages: [BearerResourceCommand, DeleteBearerRequest, DeleteBearerResponse]}
  - expect: {ue: phone, has: {bearers: [9]}}
  - detach: phone
