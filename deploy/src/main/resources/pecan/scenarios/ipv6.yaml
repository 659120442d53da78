name: Each UE gets a /64 by Router Advertisement, alone or beside an IPv4 address
config:
  apns:
    internet:
      pool: 10.45.0.0/16
      pool6: 2001:db8:45::/48
      reserved: [2001:db8:45:ff00::/56]
      dns: [192.0.2.53, 2001:db8::53]
      pcscf: [192.0.2.60, 2001:db8::60]
subscribers:
  - imsi: 001019000000001
    apns: [{name: internet, prefix: 2001:db8:45:ff07::/64}]
  - imsi: 001019000000002
    apns: [{name: internet, type: ipv4}]
cells:
  west: {enb: 1}
  east: {enb: 2}
ues:
  phone: {}
  sensor: {imsi: 001019000000001}
  modem: {imsi: 001019000000002}
steps:
  - attach: {ue: phone, pdn-type: ipv4v6}
  - expect:
      ue: phone
      has:
        address: 10.45.0.2
        prefix: 2001:db8:45:1::/64
        dns: [192.0.2.53, 2001:db8::53]
        pcscf: [192.0.2.60, 2001:db8::60]
        mtu: 1400
  - ping: {ue: phone, ip: ipv4}
  - ping: {ue: phone, ip: ipv6}
  - ping: {ue: phone, ip: ipv6, to: gateway}

  # A static prefix, and no IPv4.
  - attach: {ue: sensor, pdn-type: ipv6}
  - expect: {ue: sensor, has: {pdn-type: ipv6, prefix: 2001:db8:45:ff07::/64, dns: [2001:db8::53]}}
  - ping: {ue: sensor, to: phone}

  - flow: {name: video, ue: phone, ip: ipv6, rate: 800kbps, packets: 50}
  - move: {ue: phone, to: east}
  - expect: {flow: video, lost: 0, reordered: 0}

  # ESM cause 50 says that only IPv4 is allowed.
  - attach: {ue: modem, pdn-type: ipv6, rejected: {esm: 50}}
  - attach: {ue: modem, pdn-type: ipv4v6}
  - expect: {ue: modem, has: {pdn-type: ipv4, esm-cause: 50}}
  - detach: phone
  - detach: sensor
  - detach: modem
