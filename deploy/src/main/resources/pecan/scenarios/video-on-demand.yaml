name: A terminal with no QoS signalling gets video from the media server; the P-CSCF derives its QCI 2 bearer
config:
  ims: {enabled: true}
ues:
  television: {terminal: plain}
steps:
  - attach: television
  - register: television
  - call: {name: film, ue: television, to: vod}
  - expect: {messages: [INVITE, AARequest, CreateBearerResponse, INVITE, 200, ACK], absent: [183, UPDATE]}
  - expect: {ue: television, has: {apn: ims, bearers: [5, 2]}}
  - expect: {call: film, shows: {caller: {packets: 40.., lost: 0}, callee: {packets: 0, reports: 1..}}}
  - hang-up: film
  - expect: {ue: television, has: {apn: ims, bearers: [5]}}
  - detach: television
