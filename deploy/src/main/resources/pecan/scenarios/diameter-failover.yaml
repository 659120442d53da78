name: An agent dies with a request in its hands, and the MME sends that again through the other
config:
  dra: {mode: relay}
  dras: {dra2: {}}
ues:
  first: {}
  second: {}
steps:
  - delay: {message: AuthenticationInformationRequest, from: dra, by: 1min}
  - parallel:
      - attach: first
      - repeat:
          times: 1
          steps:
            - expect: {messages: [AuthenticationInformationRequest]}
            - wait: 300ms
            - crash: dra
  # The UE never had to ask twice.
  - expect:
      messages: [AuthenticationInformationRequest, AuthenticationInformationRequest, AttachComplete]
      absent: [AttachRequest]
  - restart: dra
  - expect: {messages: [DeviceWatchdogAnswer, DeviceWatchdogAnswer, DeviceWatchdogAnswer], within: 10s}
  - attach: second
  - detach: first
  - detach: second
