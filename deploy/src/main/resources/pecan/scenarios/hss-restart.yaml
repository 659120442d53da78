name: The HSS crashes; service goes on, and after its Reset the MME registers the UE again
config:
  diameter: {reconnect: 1s}
ues:
  phone: {}
  latecomer: {}
steps:
  - attach: phone
  - crash: hss
  - ping: phone
  - attach: {ue: latecomer, rejected: {emm: 17}}
  - restart: hss
  - expect: {messages: [diameter/ResetRequest, ResetAnswer], within: 10s}
  - release: phone
  - service-request: phone
  - expect: {messages: [UpdateLocationRequest, UpdateLocationAnswer]}
  - attach: latecomer
  - detach: phone
  - detach: latecomer
