name: The HSS cancels a UE's location, and the MME detaches it
steps:
  - attach: phone
  - ping: phone
  - detach: {ue: phone, by: hss}
  - expect: {messages: [CancelLocationRequest, DetachRequest, DetachAccept, UEContextReleaseComplete]}
  - expect: {ue: phone, has: {state: detached}}
