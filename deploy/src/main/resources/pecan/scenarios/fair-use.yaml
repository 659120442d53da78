name: Usage monitoring throttles a subscriber who has used up an allowance
config:
  pcrf:
    profiles:
      monthly: {ambr: 10Mbps, allowance: {bytes: 100kB, then: throttled}}
      throttled: {ambr: 256kbps}
    apns: {internet: monthly}
steps:
  - attach: phone
  - expect: {ue: phone, has: {ambr: 10Mbps}}
  - flow: {name: download, ue: phone, rate: 512kbps}
  - expect: {messages: [CreditControlRequest, UpdateBearerRequest, ModifyEpsBearerContextRequest]}
  - expect: {ue: phone, has: {ambr: 256kbps}}
  - wait: 300ms # for the first burst
  - expect: {flow: download, rate: 256kbps}

  # The PCRF keeps the usage, so attaching again does not help. The next month does.
  - detach: phone
  - attach: phone
  - expect: {ue: phone, has: {ambr: 256kbps}}
  - policy: {ue: phone, reset-usage: true}
  - expect: {ue: phone, has: {ambr: 10Mbps}}
  - detach: phone
