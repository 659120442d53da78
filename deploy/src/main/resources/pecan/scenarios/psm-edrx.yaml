name: Packets wait for a UE in power saving mode until it wakes, and for one with eDRX until its paging window
ues:
  meter: {active-time: 0s, periodic-update: 4s}
  tracker: {edrx-cycle: 10.24s}
steps:
  - attach: meter
  - expect: {ue: meter, has: {active-time: 0s}}
  - release: meter
  - flow: {name: reading, ue: meter, packets: 3}
  - expect:
      messages: [DownlinkDataNotification, DownlinkDataNotificationAcknowledge, TrackingAreaUpdateRequest, InitialContextSetupRequest]
      absent: [s1ap/Paging]
      within: 10s
  - expect: {flow: reading, lost: 0}
  - detach: meter

  - attach: tracker
  - expect: {ue: tracker, has: {edrx-cycle: 10.24s}}
  - release: tracker
  - flow: {name: command, ue: tracker, packets: 3}
  - expect: {messages: [DownlinkDataNotification, s1ap/Paging, ServiceRequest], within: 25s}
  - expect: {flow: command, lost: 0}
  - detach: tracker
