name: A visitor is authenticated by its home HSS, and its packets go home over S8
config:
  partners: {002/02: [home-hss, home-pgw]}
  hsses: {home-hss: {}}
  pgws: {home-pgw: {pools: {internet: 10.99.0.0/24}}}
subscribers:
  - {imsi: 002020000000001}
ues:
  local: {}
  visitor: {imsi: 002020000000001}
steps:
  - attach: local
  - expect: {ue: local, has: {address: 10.45.0.2}}
  - attach: visitor
  - expect: {ue: visitor, has: {address: 10.99.0.2, apn: internet}}
  - ping: visitor
  - detach: visitor
  - detach: local
