name: Prepaid credit runs out, the web leads to a portal, and a top-up brings the service back
config:
  pcrf:
    profiles:
      prepaid: {online: true}
    apns: {internet: prepaid}
  ocs-ofcs:
    tariffs: {default: {per-megabyte: 10}}
    quota-bytes: 40kB
    final-action: redirect
    redirect-url: http://192.0.2.80/top-up
steps:
  # No account, no connection.
  - attach: {ue: phone, rejected: {esm: 29}}

  # 1.00 buys 100 packets of 1000 bytes, in three grants.
  - top-up: {ue: phone, amount: 1}
  - attach: phone
  - flow: {name: download, ue: phone, rate: 400kbps, size: 1000, packets: 120}
  - expect: {flow: download, received: 100, within: 500ms}
  - expect: {ue: phone, account: {balance: 0, used-bytes: 100000}}
  - browse: {ue: phone, redirected-to: http://192.0.2.80/top-up}

  - top-up: {ue: phone, amount: 5}
  - expect: {messages: [ReAuthRequest, ReAuthAnswer, CreditControlRequest, CreditControlAnswer]}
  - browse: phone
  - detach: phone

  # The OCS and the records agree to the byte.
  - expect: {ue: phone, account: {used-bytes: 100235}, charged: {uplink-bytes: 117, downlink-bytes: 100118}}
