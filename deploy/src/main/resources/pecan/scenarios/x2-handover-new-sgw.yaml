name: X2 handover into the area of another S-GW
config:
  sgws:
    sgw2: {tacs: [2]}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 2}
steps:
  - attach: {ue: phone, cell: west}
  - flow: {name: video, ue: phone, direction: down, rate: 2Mbps}
  - flow: {name: upload, ue: phone, direction: up, rate: 1Mbps}
  - move: {ue: phone, to: east}
  - expect:
      messages:
        - x2ap/HandoverRequest
        - PathSwitchRequest
        - CreateSessionRequest
        - ModifyBearerRequest
        - ModifyBearerResponse
        - CreateSessionResponse
        - PathSwitchRequestAcknowledge
        - TrackingAreaUpdateAccept
        - DeleteSessionRequest
  - expect: {flow: video, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: upload, lost: 0, duplicated: 0}
  - detach: phone
