name: A failed radio link is re-established at the same eNB, and recovered by NAS at another
cells:
  west: {enb: 1}
  south: {enb: 1}
  east: {enb: 2}
steps:
  - attach: {ue: phone, cell: west}
  - radio-failure: {ue: phone, to: south}
  - expect:
      messages: [RRCConnectionReestablishmentRequest, RRCConnectionReestablishment, RRCConnectionReestablishmentComplete]
      absent: [TrackingAreaUpdateRequest]
  - ping: phone
  - radio-failure: {ue: phone, to: east}
  - expect: {messages: [RRCConnectionReestablishmentReject, TrackingAreaUpdateRequest, InitialContextSetupResponse]}
  - ping: phone
  - stop-enb: east
  - expect: {messages: [ReleaseAccessBearersRequest, ModifyBearerResponse]}
  - ping: phone
  - detach: phone
