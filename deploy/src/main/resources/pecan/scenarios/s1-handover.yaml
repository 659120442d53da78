name: S1 handover with direct forwarding
cells:
  west: {enb: 1, tac: 1, x2: false}
  east: {enb: 2, tac: 1}
steps:
  - attach: {ue: phone, cell: west}
  - flow: {name: video, ue: phone, direction: down, rate: 2Mbps}
  - flow: {name: upload, ue: phone, direction: up, rate: 1Mbps}
  - move: {ue: phone, to: east}
  - expect:
      messages:
        - HandoverRequired
        - s1ap/HandoverRequest
        - s1ap/HandoverRequestAcknowledge
        - HandoverCommand
        - ENBStatusTransfer
        - HandoverNotify
        - ModifyBearerRequest
        - ModifyBearerResponse
        - UEContextReleaseCommand
      absent: [CreateIndirectDataForwardingTunnelRequest]
  - expect: {flow: video, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: upload, lost: 0, duplicated: 0}
  - detach: phone
