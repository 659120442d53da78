name: X2 handover under traffic, and one between two cells of an eNB
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 1}
  north: {enb: 2, tac: 1}
steps:
  - attach: {ue: phone, cell: west}
  - flow: {name: video, ue: phone, direction: down, rate: 2Mbps}
  - flow: {name: upload, ue: phone, direction: up, rate: 1Mbps}
  - move: {ue: phone, to: east}
  - expect:
      messages:
        - MeasurementReport
        - x2ap/HandoverRequest
        - x2ap/HandoverRequestAcknowledge
        - SNStatusTransfer
        - RRCConnectionReconfigurationComplete
        - PathSwitchRequest
        - ModifyBearerRequest
        - EndMarker
        - PathSwitchRequestAcknowledge
        - UEContextRelease
  - move: {ue: phone, to: north}
  - expect: {messages: [MeasurementReport, RRCConnectionReconfigurationComplete], absent: [HandoverRequest]}
  - expect: {flow: video, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: upload, lost: 0, duplicated: 0}
  - detach: phone
