name: S1 Reset from either side, configuration updates, and an MME that is drained
config:
  mmes: {mme2: {capacity: 0}}
ues:
  phones: {count: 3}
  latecomer: {}
steps:
  - attach: phones
  - expect: {ue: phones, has: {mme: mme}}
  - reset: {cell: cell, by: mme}
  - expect: {messages: [Reset, ResetAcknowledge]}
  - expect: {ue: phones, has: {state: idle}}

  - capacity: {mme: mme2, value: 100}
  - capacity: {mme: mme, value: 0}
  - attach: latecomer
  - expect: {ue: latecomer, has: {mme: mme2}}
  - ping: {ue: phones, count: 1}
  - reset: {cell: cell, ue: latecomer}
  - expect: {ue: latecomer, has: {state: idle}}
  - expect: {ue: phones, has: {state: connected, mme: mme}}

  - change-cell: {cell: cell, tac: 7}
  - expect: {messages: [ENBConfigurationUpdate, ENBConfigurationUpdateAcknowledge, TrackingAreaUpdateComplete]}
  - move: {ue: phones, to: cell}
  - move: {ue: latecomer, to: cell}
  - flow: {name: news, ue: latecomer, packets: 3}
  - expect: {flow: news, lost: 0}
  - detach: phones
  - detach: latecomer
