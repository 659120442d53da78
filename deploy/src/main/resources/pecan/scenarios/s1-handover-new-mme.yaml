name: S1 handover to another MME and another S-GW, with two PDN connections, and the update that follows
config:
  apns:
    internet: {pool: 10.45.0.0/16}
    ims: {pool: 10.46.0.0/24}
  mme: {tacs: [1]}
  mmes:
    mme2: {tacs: [2]}
  sgws:
    sgw2: {tacs: [2]}
radio: {forwarding: indirect}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 2}
steps:
  - attach: {ue: phone, cell: west}
  - connect: {ue: phone, apn: ims}
  - flow: {name: video, ue: phone, direction: down, rate: 2Mbps}
  - flow: {name: voice, ue: phone, apn: ims, direction: down, rate: 80kbps, size: 200}
  - flow: {name: upload, ue: phone, direction: up, rate: 1Mbps}
  - move: {ue: phone, to: east}
  - expect:
      messages:
        - HandoverRequired
        - ForwardRelocationRequest
        - CreateSessionRequest
        - s1ap/HandoverRequest
        - s1ap/HandoverRequestAcknowledge
        - CreateIndirectDataForwardingTunnelRequest
        - ForwardRelocationResponse
        - CreateIndirectDataForwardingTunnelRequest
        - HandoverCommand
        - ENBStatusTransfer
        - HandoverNotify
        - ForwardRelocationCompleteNotification
        - ModifyBearerRequest
        - ModifyBearerResponse
        - UpdateLocationRequest
        - TrackingAreaUpdateAccept
  - expect: {ue: phone, has: {mme: mme2, apns: [internet, ims]}}
  - audit
  - expect: {flow: video, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: voice, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: upload, lost: 0, duplicated: 0}
  - detach: phone
