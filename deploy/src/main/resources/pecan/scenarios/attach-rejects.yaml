name: Each reason to refuse an attach, with its cause
config:
  apns:
    internet: {pool: 10.45.0.0/30} # one address for UEs
  mme: {denied-devices: [00101099000001]}
subscribers:
  - {imsi: 001010000000002, barred: true}
ues:
  phone: {imsi: 001010000000001}
  barred: {imsi: 001010000000002}
  latecomer: {imsi: 001010000000003}
  stolen: {imsi: 001010000000004, imeisv: 0010109900000107}
  cloned: {imsi: 001010000000005, k: 000102030405060708090A0B0C0D0E0F}
  stranger: {imsi: 001019999999999}
steps:
  - attach: {ue: stranger, rejected: {emm: 8}} # EPS services and non-EPS services not allowed
  - attach: {ue: cloned, rejected: {authentication: true}} # its SIM reports a MAC failure
  - attach: {ue: stolen, rejected: {emm: 6}} # illegal ME
  - attach: {ue: barred, rejected: {emm: 19, esm: 8}} # operator determined barring
  - attach: {ue: phone, apn: interent, rejected: {emm: 19, esm: 27}} # missing or unknown APN
  - attach: phone
  - attach: {ue: latecomer, rejected: {emm: 19, esm: 26}} # insufficient resources: the pool is empty
  - detach: phone
  - attach: latecomer
  - detach: latecomer
