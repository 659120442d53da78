name: Downlink packets wait in the S-GW while the UE is paged over its tracking areas
config:
  mme: {tai-lists: [[1, 2]]}
live-config:
  mme: {timers: {t3413: 500ms}}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 2}
steps:
  - attach: {ue: phone, cell: west}
  - release: phone
  - move: {ue: phone, to: east} # within its list, so without an update

  - drop: {message: s1ap/Paging, from: mme, to: enb2}
  - flow: {name: first, ue: phone, packets: 20}
  - expect:
      messages: [DownlinkDataNotification, DownlinkDataNotificationAcknowledge, s1ap/Paging, s1ap/Paging, s1ap/Paging, ServiceRequest, ModifyBearerResponse]
      absent: [TrackingAreaUpdateRequest]
      within: 10s
  - expect: {flow: first, lost: 0, reordered: 0}

  # Out of coverage, it cannot answer.
  - release: phone
  - move: {ue: phone, via: [{x: 50000}]}
  - flow: {name: second, ue: phone, packets: 5}
  - expect: {messages: [DownlinkDataNotificationAcknowledge, DownlinkDataNotificationFailureIndication], within: 20s}
  - move: {ue: phone, to: west}
  - service-request: phone
  - expect: {flow: second, received: 0, within: 200ms}
  - detach: phone
