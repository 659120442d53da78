name: S1 handover with forwarding through the S-GW
radio: {forwarding: indirect}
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
        - s1ap/HandoverRequestAcknowledge
        - CreateIndirectDataForwardingTunnelRequest
        - CreateIndirectDataForwardingTunnelResponse
        - HandoverCommand
        - ENBStatusTransfer
        - HandoverNotify
        - ModifyBearerRequest
        - UEContextReleaseCommand
        - DeleteIndirectDataForwardingTunnelRequest
  - expect: {flow: video, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: upload, lost: 0, duplicated: 0}
  - detach: phone
