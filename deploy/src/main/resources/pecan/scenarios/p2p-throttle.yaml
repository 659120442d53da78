name: The P-GW knows BitTorrent by its handshake and throttles it, while web traffic runs free
config:
  pgw:
    rules:
      p2p:
        application: {bittorrent: true}
        qci: 9
        mbr: 100kbps/500kbps
        rating-group: 20
  pcrf:
    profiles:
      standard: {rules: [p2p]}
    apns: {internet: standard}
steps:
  - attach: phone
  - flow: {name: seeding, ue: phone, application: bittorrent, direction: up, rate: 200kbps, size: 500}
  - flow: {name: leeching, ue: phone, application: bittorrent, rate: 1Mbps}
  - flow: {name: web, ue: phone, application: tls, host: example.org, rate: 1Mbps}
  - wait: 300ms # for the first burst
  - parallel:
      - expect: {flow: seeding, qci: 9, rate: 100kbps}
      - expect: {flow: leeching, qci: 9, rate: 500kbps}
      - expect: {flow: web, rate: 1Mbps, lost: 0}
  - detach: phone
