name: A UE that has vanished is first no longer paged, and then detached
live-config:
  mme: {timers: {t3412: 2s, mobile-reachable: 1s, implicit-detach: 1s}}
steps:
  - attach: phone
  - release: phone
  - move: {ue: phone, via: [{x: 50000}]}
  - expect: {messages: [UEContextReleaseComplete]}
  - expect: {messages: [DeleteSessionRequest, DeleteSessionResponse], absent: [DetachRequest, s1ap/Paging], within: 2h}

  # Back in coverage, it makes the update that it has missed, and is told to attach.
  - move: {ue: phone, to: cell, wait: false}
  - expect: {messages: [TrackingAreaUpdateRequest, TrackingAreaUpdateReject, AttachRequest, EmmInformation]}
  - ping: phone
  - detach: phone
