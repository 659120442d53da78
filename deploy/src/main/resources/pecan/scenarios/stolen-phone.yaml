name: The equipment register has a phone as stolen, and the MME refuses it
config:
  mme: {equipment-check: lenient}
  hss:
    devices:
      "35209900": permitted # the whole model
      "35209900176148": prohibited
ues:
  honest: {imeisv: 3520990012345601}
  stolen: {imeisv: 3520990017614823}
steps:
  - attach: honest
  - expect: {messages: [SecurityModeComplete, MeIdentityCheckRequest, MeIdentityCheckAnswer, UpdateLocationRequest]}
  - attach: {ue: stolen, rejected: {emm: 6}}
  - expect: {messages: [MeIdentityCheckAnswer, AttachReject], absent: [UpdateLocationRequest]}
  - detach: honest
