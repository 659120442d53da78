name: A full cell refuses a bearer, and pre-empts one of lower priority for an emergency
config:
  pcrf:
    rules:
      video: {qci: 2, priority: 10, gbr: 768kbps, flows: [{protocol: udp, remote-port: 50000}]}
      emergency: {qci: 1, priority: 1, may-preempt: true, gbr: 512kbps, flows: [{protocol: udp, remote-port: 50002}]}
cells:
  cell: {capacity: 1Mbps}
ues:
  viewer: {}
  latecomer: {}
  medic: {}
steps:
  - attach: viewer
  - attach: latecomer
  - attach: medic
  - policy: {ue: viewer, install: video}
  - flow: {name: film, ue: viewer, port: 50000, rate: 400kbps}
  - expect: {flow: film, qci: 2}

  # The same priority takes nothing from anyone.
  - policy: {ue: latecomer, install: video, fails: true}
  - expect: {ue: latecomer, has: {bearers: [9]}}

  - policy: {ue: medic, install: emergency}
  - expect: {messages: [E-RABReleaseIndication, DeleteBearerCommand, DeleteBearerRequest, DeleteBearerResponse]}
  - expect: {ue: medic, has: {bearers: [9, 1]}}
  - expect: {ue: viewer, has: {state: connected, bearers: [9]}}
  - expect: {flow: film, qci: 9}
  - detach: viewer
  - detach: latecomer
  - detach: medic
