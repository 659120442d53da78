name: A voice call to an idle phone; the network starts both bearers, and the gates open at the answer
config:
  ims: {enabled: true}
ues: {alice: {}, bob: {}}
steps:
  - attach: alice
  - attach: bob
  - register: alice
  - register: bob
  - expect: {messages: [REGISTER, MultimediaAuthRequest, 401, REGISTER, ServerAssignmentRequest, 200]}
  - release: bob
  - call: {ue: alice, to: bob, answer: false}
  - expect: {messages: [INVITE, Paging, 183, AARequest, CreateBearerRequest, UPDATE, 180]}
  - expect: {ue: alice, has: {apn: ims, bearers: [5, 1], gbr: 88kbps}}
  - expect: {ue: bob, has: {apn: ims, bearers: [5, 1], gbr: 88kbps}}
  - answer: call
  - expect: {messages: [200, AARequest, ReAuthRequest, 200, ACK]}
  - expect: {call: call, shows: {state: active, caller: {packets: 50.., lost: 0}, callee: {packets: 50.., lost: 0}}}
  - hang-up: call
  - expect: {messages: [BYE, SessionTerminationRequest, DeleteBearerRequest]}
  - expect: {ue: alice, has: {apn: ims, bearers: [5]}}
  - detach: alice
  - detach: bob
