name: The PCRF pushes rules, and the network creates, modifies and deletes a bearer for them
config:
  pcrf:
    rules:
      voice:
        qci: 1
        priority: 2
        gbr: 128kbps
        flows: [{protocol: udp, remote-port: 50000}]
      second-call:
        qci: 1
        priority: 2
        gbr: 64kbps
        flows: [{protocol: udp, remote-port: 50002}]
cells:
  west: {enb: 1}
  east: {enb: 2}
steps:
  - attach: phone
  - flow: {name: speech, ue: phone, direction: up, port: 50000, rate: 64kbps, size: 200}
  - flow: {name: web, ue: phone, rate: 200kbps}
  - policy: {ue: phone, install: voice}
  - expect:
      messages:
        - ReAuthRequest
        - CreateBearerRequest
        - E-RABSetupRequest
        - ActivateDedicatedEpsBearerContextAccept
        - CreateBearerResponse
        - CreditControlRequest
  - expect: {flow: speech, qci: 1}
  - expect: {flow: web, qci: 9}

  # A rule with the same QCI and ARP shares the bearer, whose rate grows.
  - policy: {ue: phone, install: second-call}
  - expect: {messages: [UpdateBearerRequest, E-RABModifyRequest, UpdateBearerResponse]}
  - move: {ue: phone, to: east}
  - expect: {ue: phone, has: {bearers: [9, 1], gbr: 192kbps}}

  # Twice the rule's rate.
  - flow: {name: flood, ue: phone, port: 50002, rate: 128kbps, size: 200}
  - wait: 300ms
  - expect: {flow: flood, qci: 1, rate: 64kbps}

  - policy: {ue: phone, remove: second-call}
  - policy: {ue: phone, remove: voice}
  - expect: {messages: [DeleteBearerRequest, E-RABReleaseCommand, DeleteBearerResponse]}
  - expect: {flow: speech, qci: 9}
  - expect: {flow: web, lost: 0}
  - detach: phone
