name: Calls that fail, for a full cell, a busy callee and a caller who gives up; both sides are released each time
config:
  ims: {enabled: true}
cells:
  roomy: {enb: 1}
  full: {enb: 2, capacity: 50kbps}
ues: {alice: {}, bob: {}, carol: {}}
steps:
  - parallel: [{attach: {ue: alice, cell: roomy}}, {attach: {ue: bob, cell: full}}, {attach: {ue: carol, cell: roomy}}]
  - parallel: [{register: alice}, {register: bob}, {register: carol}]
  - call: {ue: alice, to: bob, rejected: 580}
  - expect: {messages: [INVITE, 183, E-RABSetupResponse, 580, SessionTerminationRequest], absent: [180]}
  - expect: {ue: alice, has: {apn: ims, bearers: [5]}}
  - expect: {call: call, shows: {state: ended}}
  - call: {name: unanswered, ue: alice, to: carol, answer: false}
  - call: {name: busy, ue: bob, to: carol, rejected: 486}
  - hang-up: unanswered
  - expect: {messages: [CANCEL, 487, DeleteBearerRequest]}
  - expect: {ue: carol, has: {apn: ims, bearers: [5]}}
