name: A call goes on through an X2 and an S1 handover without losing a packet, and ends when its bearer is lost
config:
  ims: {enabled: true}
cells:
  west: {enb: 1}
  middle: {enb: 2}
  east: {enb: 3, x2: false}
ues: {alice: {}, bob: {}}
steps:
  - parallel: [{attach: alice}, {attach: bob}]
  - parallel: [{register: alice}, {register: bob}]
  - call: {ue: alice, to: bob}
  - move: {ue: alice, to: middle}
  - move: {ue: alice, to: east}
  - expect: {messages: [PathSwitchRequest, HandoverRequired, HandoverNotify]}
  - expect: {ue: alice, has: {cell: east, apn: ims, bearers: [5, 1], gbr: 88kbps}}
  - wait: 500ms
  - expect: {call: call, shows: {state: active, caller: {packets: 50.., lost: 0}, callee: {packets: 50.., lost: 0}}}
  - release-bearer: {ue: bob, apn: ims, qci: 1, by: enb}
  - expect: {messages: [E-RABReleaseIndication, AbortSessionRequest, BYE]}
  - expect: {call: call, shows: {state: ended}}
  - expect: {ue: alice, has: {apn: ims, bearers: [5]}}
