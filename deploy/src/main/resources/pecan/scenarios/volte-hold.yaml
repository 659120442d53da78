name: The gates stop media while a call rings, and one way while it is held; RTCP and the bearers stay
config:
  ims: {enabled: true}
ues: {alice: {}, bob: {}}
steps:
  - parallel: [{attach: alice}, {attach: bob}]
  - parallel: [{register: alice}, {register: bob}]
  - call: {ue: alice, to: bob, answer: false}
  - talk: {by: callee}
  - wait: 600ms
  - expect: {call: call, shows: {state: ringing, caller: {packets: 0, reports: 0}}}
  - answer: call
  - hold: call
  - expect: {messages: [INVITE, AARequest, ReAuthRequest, ACK], absent: [UpdateBearerRequest, DeleteBearerRequest]}
  - talk: {by: callee}
  - expect: {call: call, shows: {state: held, caller: {packets: ..10, reports: 2..}, callee: {packets: 50.., lost: 0}}}
  - expect: {ue: bob, has: {apn: ims, bearers: [5, 1], gbr: 88kbps}}
  - resume: call
  - expect: {call: call, shows: {state: active, caller: {packets: 25..}, callee: {lost: 0}}}
  - hold: {by: callee}
  - hold: {by: caller}
  - hang-up: call
