name: The APN and its login come after NAS security has started; a static address, and QoS from the PCRF
config:
  apns:
    internet: {pool: 10.45.0.0/16}
    office:
      pool: 10.46.0.0/24
      reserved: [10.46.0.128/25]
      dns: [10.46.0.1]
      users: {meter: open sesame}
  pcrf:
    profiles:
      staff: {qci: 7, ambr: 10Mbps/50Mbps}
    apns: {office: staff}
subscribers:
  - imsi: 001010000000001
    apns: [internet, {name: office, address: 10.46.0.200}]
ues:
  phone: {imsi: 001010000000001}
steps:
  - attach: {ue: phone, apn: office, esm-information: true, login: {user: meter, password: open sesame}}
  - expect: {messages: [nas/SecurityModeComplete, EsmInformationRequest, EsmInformationResponse, CreateSessionRequest]}
  - expect: {ue: phone, has: {apn: office, address: 10.46.0.200, dns: [10.46.0.1], qci: 7, ambr: 10Mbps/50Mbps}}
  - ping: phone
  - detach: phone
