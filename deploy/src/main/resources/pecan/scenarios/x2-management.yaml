name: Each X2 procedure outside handover, and its effect
cells:
  west: {enb: 1}
  east: {enb: 2, x2: false}
steps:
  - x2: {from: west, to: east, run: setup}
  - expect: {messages: [ENBConfigurationTransfer, MMEConfigurationTransfer, ENBConfigurationTransfer, MMEConfigurationTransfer, X2SetupRequest, X2SetupResponse]}
  - attach: {ue: phone, cell: west}

  # A neighbour that reports interference, or no free capacity, gets no UEs.
  - change-cell: {cell: east, interfered: true, max-bearers: 0}
  - expect: {messages: [LoadInformation], cell: west, neighbour: east, knows: {interfered: true}}
  - x2: {from: west, to: east, run: resource-status}
  - expect: {cell: west, neighbour: east, knows: {available: 0}}
  - move: {ue: phone, to: east, wait: false}
  - change-cell: {cell: east, interfered: false}
  - expect: {messages: [MeasurementReport, MeasurementReport], absent: [HandoverRequest]}
  - change-cell: {cell: east, max-bearers: 10}
  - expect: {messages: [ResourceStatusUpdate, x2ap/HandoverRequest, UEContextRelease]}

  # A failure right after a handover makes the source hand over later.
  - radio-failure: {ue: phone, to: west}
  - expect: {messages: [RLFIndication, HandoverReport], cell: west, neighbour: east, knows: {offset: 1}}
  - x2: {from: east, to: west, run: mobility-change, offset: 3}
  - expect: {messages: [MobilityChangeRequest, MobilityChangeAcknowledge], cell: west, neighbour: east, knows: {offset: 4}}

  - change-cell: {cell: east, active: false}
  - expect: {messages: [x2ap/ENBConfigurationUpdate], cell: west, neighbour: east, knows: {active: false}}
  - x2: {from: west, to: east, run: cell-activation}
  - expect: {messages: [CellActivationRequest, CellActivationResponse], cell: west, neighbour: east, knows: {active: true}}

  # A reset ends the handover that is being prepared.
  - drop: {message: x2ap/HandoverRequestAcknowledge, from: enb2}
  - move: {ue: phone, to: east, wait: false}
  - expect: {messages: [x2ap/HandoverRequest]}
  - x2: {from: east, to: west, run: reset}
  - expect: {messages: [ResetRequest, ResetResponse, x2ap/HandoverRequest, UEContextRelease]}

  # A status for a handover that has ended gets an Error Indication.
  - duplicate: {message: SNStatusTransfer, from: enb2, after: 1s}
  - move: {ue: phone, to: west}
  - expect: {messages: [UEContextRelease, SNStatusTransfer, x2ap/ErrorIndication]}
  - ping: phone
  - detach: phone
