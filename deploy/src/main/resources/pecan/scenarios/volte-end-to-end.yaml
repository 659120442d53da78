name: One reservation runs through two operators' PCRFs and the transit link, which has room for one call
config:
  ims: {enabled: true, scope: end-to-end}
  pcrf:
    links: {transit: {to: [10.99.0.0/16], capacity: {voice: 100kbps}}}
  partners: {002/02: [hss2, pcrf2, pgw2, ims2]}
  hsses: {hss2: {}}
  pcrfs: {pcrf2: {}}
  pgws: {pgw2: {pools: {internet: 10.99.0.0/24, ims: 10.99.1.0/24}}}
  imses: {ims2: {}}
subscribers: [{imsi: 002020000000001}, {imsi: 002020000000002}]
ues:
  alice: {}
  carol: {}
  bob: {imsi: 002020000000001}
  dave: {imsi: 002020000000002}
steps:
  - parallel: [{attach: alice}, {attach: carol}, {attach: bob}, {attach: dave}]
  - parallel: [{register: alice}, {register: carol}, {register: bob}, {register: dave}]
  - call: {name: first, ue: alice, to: bob}
  - expect: {messages: [INVITE, 183, AARequest, AARequest, AARequest, CreateBearerResponse, AAAnswer, CreateBearerRequest, UPDATE, 180]}
  - expect: {ue: bob, has: {apn: ims, bearers: [5, 1], gbr: 88kbps}}
  - call: {name: second, ue: carol, to: dave, rejected: 580}
  - expect: {call: first, shows: {caller: {packets: 25.., lost: 0}, callee: {packets: 25.., lost: 0}}}
  - hang-up: first
  - expect: {ue: alice, has: {apn: ims, bearers: [5]}}
  - call: {name: third, ue: carol, to: dave}
  - hang-up: third
