name: A changed subscription reaches an attached UE, by Insert and Delete Subscriber Data
config:
  apns:
    internet: {pool: 10.45.0.0/16}
    ims: {pool: 10.46.0.0/24}
steps:
  - attach: phone
  - connect: {ue: phone, apn: ims}
  - subscription: {ue: phone, apns: [{name: internet, qci: 7, ambr: 512kbps}, ims]}
  - expect:
      messages:
        - InsertSubscriberDataRequest
        - ModifyBearerCommand
        - CreditControlRequest
        - UpdateBearerRequest
        - E-RABModifyRequest
        - UpdateBearerResponse
  - expect: {ue: phone, has: {qci: 7, ambr: 512kbps}}

  - subscription: {ue: phone, ambr: 256kbps}
  - expect: {messages: [InsertSubscriberDataRequest, UEContextModificationRequest]}

  - subscription: {ue: phone, apns: [internet]}
  - expect: {messages: [DeleteSubscriberDataRequest, DeleteSessionRequest]}
  - expect: {ue: phone, has: {apns: [internet]}}

  - subscription: {ue: phone, barred: true}
  - expect: {ue: phone, has: {state: detached}}
