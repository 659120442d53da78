name: The P-GW crashes; the S-GW tells the MME once for all, and the UE attaches again
config:
  gtp: {echo: 1s, t3: 1s}
steps:
  - attach: phone
  - crash: pgw
  - restart: pgw
  - expect:
      messages: [PgwRestartNotification, PgwRestartNotificationAcknowledge, DetachRequest, AttachComplete]
      within: 30s
  - ping: phone
  - detach: phone
