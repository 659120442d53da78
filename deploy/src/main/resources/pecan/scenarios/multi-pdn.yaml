name: Several PDN connections, each with its pool, added and ended by either side
config:
  apns:
    internet: {pool: 10.45.0.0/16}
    ims: {pool: 10.46.0.0/24}
    office: {pool: 10.47.0.0/24}
  pgws:
    pgw2: {apns: [office]}
steps:
  - attach: phone
  - connect: {ue: phone, apn: ims}
  - expect:
      messages:
        - EmmInformation
        - PdnConnectivityRequest
        - CreateSessionRequest
        - CreateSessionResponse
        - E-RABSetupRequest
        - ActivateDefaultEpsBearerContextAccept
        - E-RABSetupResponse
        - ModifyBearerRequest
  - connect: {ue: phone, apn: office}
  - connect: {ue: phone, apn: ims, rejected: {esm: 55}} # one connection for each APN
  - ping: {ue: phone, apn: ims}
  - ping: {ue: phone, apn: office, to: gateway}
  - audit

  - disconnect: {ue: phone, apn: ims}
  - expect: {messages: [PdnDisconnectRequest, DeleteSessionRequest, E-RABReleaseCommand, DeactivateEpsBearerContextAccept]}
  - disconnect: {ue: phone, apn: office, by: pgw}
  - expect: {messages: [DeleteBearerRequest, DeleteBearerRequest, E-RABReleaseCommand, DeleteBearerResponse, DeleteBearerResponse, CreditControlRequest]}
  - connect: {ue: phone, apn: ims}
  - disconnect: {ue: phone, apn: internet, by: mme}
  - expect: {ue: phone, has: {apns: [ims]}}
  - disconnect: {ue: phone, apn: ims, rejected: {esm: 49}} # not the last one
  - ping: phone
  - detach: phone
