name: Three UEs drive past five cells, two S-GWs and two MMEs, under traffic
config:
  mme: {tacs: [1, 2]}
  mmes:
    mme2: {tacs: [3]}
  sgws:
    sgw2: {tacs: [2, 3]}
radio: {search-below: -72, time-to-trigger: 100ms}
cells:
  a: {enb: 1, tac: 1, at: {x: 0, y: 20}}
  b: {enb: 1, tac: 1, at: {x: 150, y: 20}}
  c: {enb: 2, tac: 1, at: {x: 300, y: 20}}
  d: {enb: 3, tac: 2, at: {x: 450, y: 20}}
  e: {enb: 4, tac: 3, at: {x: 600, y: 20}}
ues:
  train: {count: 2}
  pocket: {}
steps:
  - parallel:
      - attach: {ue: train, cell: a}
      - repeat: [{attach: {ue: pocket, cell: a}}, {release: pocket}]
  - flow: {name: music, ue: train, direction: down, rate: 200kbps, size: 500}
  - flow: {name: talk, ue: train, direction: up, rate: 80kbps, size: 200}
  - parallel:
      - move: {ue: train, via: [{x: 0}, {x: 600}], to: e, speed: 300}
      - move: {ue: pocket, via: [{x: 0}, {x: 600}], to: e, speed: 300}
  - expect: {messages: [PathSwitchRequest, CreateSessionRequest, ForwardRelocationRequest]}
  - expect: {ue: train, has: {state: connected, cell: e, mme: mme2}}
  - expect: {ue: pocket, has: {state: idle, cell: e, mme: mme2}}
  - expect: {flow: music, lost: 0, reordered: 0, duplicated: 0}
  - expect: {flow: talk, lost: 0, duplicated: 0}
  - detach: train
  - detach: pocket
