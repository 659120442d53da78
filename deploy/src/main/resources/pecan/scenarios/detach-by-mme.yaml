name: The MME detaches a UE, first with re-attach required and then without
steps:
  - attach: phone
  - detach: {ue: phone, by: mme, reattach: true}
  - expect: {messages: [DetachRequest, DetachAccept, UEContextReleaseComplete, AttachRequest, AttachComplete]}
  - ping: phone
  - detach: {ue: phone, by: mme}
  - expect: {messages: [DetachRequest, DeleteSessionRequest, UEContextReleaseComplete]}
  - expect: {ue: phone, has: {state: detached}}
