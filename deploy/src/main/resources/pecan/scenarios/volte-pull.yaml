name: The network authorises a call, and the terminal that can asks for its bearer itself
config:
  ims: {enabled: true, mode: pull}
ues:
  alice: {terminal: transport}
  bob: {terminal: service}
steps:
  - attach: alice
  - attach: bob
  - register: alice
  - register: bob
  - call: {ue: alice, to: bob}
  - expect:
      messages: [INVITE, AARequest, 183, BearerResourceAllocationRequest, BearerResourceCommand, CreateBearerRequest, UPDATE, 180]
  - expect: {ue: alice, has: {apn: ims, bearers: [5, 1], gbr: 88kbps}}
  - expect: {call: call, shows: {caller: {packets: 25.., lost: 0}, callee: {packets: 25.., lost: 0}}}
  - hang-up: {call: call, by: callee}
  - expect: {ue: alice, has: {apn: ims, bearers: [5]}}
  - detach: alice
  - detach: bob
