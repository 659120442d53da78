name: An idle UE updates each time T3412 runs out, and on entering a new tracking area
live-config:
  mme: {timers: {t3412: 2s}}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 2}
steps:
  - attach: {ue: phone, cell: west}
  - release: phone
  - repeat:
      times: 2
      steps:
        - expect:
            messages: [TrackingAreaUpdateRequest, TrackingAreaUpdateAccept, UEContextReleaseComplete]
            absent: [TrackingAreaUpdateComplete]
            within: 55min
  - move: {ue: phone, to: east}
  - expect: {messages: [TrackingAreaUpdateRequest, TrackingAreaUpdateAccept, TrackingAreaUpdateComplete, UEContextReleaseComplete]}
  - tau: {ue: phone, active: true}
  - expect: {messages: [TrackingAreaUpdateRequest, InitialContextSetupRequest, ModifyBearerResponse]}
  - reallocate-guti: phone
  - ping: phone
  - detach: phone
