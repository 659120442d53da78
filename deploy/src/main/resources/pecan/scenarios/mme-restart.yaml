name: The MME crashes; its eNB comes back, its UEs attach again, and the gateways drop what is left
config:
  gtp: {echo: 2s}
ues:
  phone: {}
  absent: {}
steps:
  - attach: phone
  - attach: absent
  - power-off: absent
  - crash: mme
  - restart: mme
  # Its packet finds the UE idle, and the new MME does not know it.
  - flow: {name: mail, ue: phone, direction: up, rate: 10kbps, packets: 1}
  - expect: {messages: [S1SetupResponse, ServiceReject, AttachComplete], within: 20s}
  - ping: phone
  - detach: phone
  # The audit would find the absent UE's session, had the S-GW not seen the new restart counter.
