name: Handovers that are refused or cancelled, by X2 and by S1, cost no packet
radio: {preparation: 700ms}
cells:
  west: {enb: 1}
  east: {enb: 2}
  north: {enb: 3, x2: false, max-bearers: 0}
steps:
  - attach: {ue: phone, cell: west}
  - flow: {name: video, ue: phone, rate: 500kbps}

  # The answer comes too late. The UE reports again, and the second attempt succeeds.
  - drop: {message: x2ap/HandoverRequestAcknowledge, from: enb2}
  - move: {ue: phone, to: east}
  - expect: {messages: [x2ap/HandoverRequest, x2ap/HandoverCancel, x2ap/HandoverRequest, PathSwitchRequestAcknowledge]}

  - move: {ue: phone, to: north, wait: false}
  - expect: {messages: [HandoverRequired, HandoverFailure, HandoverPreparationFailure]}
  - drop: {message: HandoverCommand, from: mme}
  - change-cell: {cell: north, max-bearers: 10}
  - expect:
      messages: [s1ap/HandoverRequestAcknowledge, s1ap/HandoverCancel, UEContextReleaseCommand, HandoverRequired, HandoverNotify]
      within: 10s
  - expect: {flow: video, lost: 0, reordered: 0, duplicated: 0}
  - detach: phone
