name: Under twice the allowed load, the APN-AMBR holds each connection and the UE-AMBR all together
config:
  apns:
    internet: {pool: 10.45.0.0/16}
    ims: {pool: 10.46.0.0/24}
subscribers:
  - imsi: 001019000000001
    ambr: 10Mbps
    apns: [{name: internet, ambr: 256kbps/512kbps}]
  - imsi: 001019000000002
    ambr: 400kbps
    apns: [{name: internet, ambr: 10Mbps}, {name: ims, ambr: 10Mbps}]
ues:
  phone: {imsi: 001019000000001}
  tablet: {imsi: 001019000000002}
steps:
  - attach: phone
  - attach: tablet
  - connect: {ue: tablet, apn: ims}
  - flow: {name: download, ue: phone, direction: down, rate: 1024kbps}
  - flow: {name: upload, ue: phone, direction: up, rate: 512kbps}
  - flow: {name: video, ue: tablet, apn: ims, direction: down, rate: 800kbps}
  - wait: 300ms # for the first burst
  - parallel:
      - expect: {flow: download, rate: 512kbps} # by the P-GW
      - expect: {flow: upload, rate: 256kbps} # by the UE
      - expect: {flow: video, rate: 400kbps} # by the eNB
  - detach: phone
  - detach: tablet
