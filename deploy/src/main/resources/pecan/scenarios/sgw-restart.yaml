name: The S-GW crashes; an echo shows it, and a connected and an idle UE are made to attach again
config:
  gtp: {echo: 1s, t3: 1s}
ues:
  busy: {}
  idle: {}
steps:
  - attach: busy
  - attach: idle
  - release: idle
  - crash: sgw
  - restart: sgw
  - expect: {messages: [s1ap/Paging, DetachRequest], within: 10s}
  - expect: {messages: [AttachComplete], within: 10s}
  - wait: 1s
  - expect: {ue: busy, has: {state: connected}}
  - expect: {ue: idle, has: {state: connected}}
  - ping: busy
  - ping: idle
  - detach: busy
  - detach: idle
