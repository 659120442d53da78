name: Both gateways charge every byte once, in partial records on volume and on a change of cell
config:
  charging: {volume-limit: 50000}
cells:
  west: {enb: 1, tac: 1}
  east: {enb: 2, tac: 1}
steps:
  - attach: {ue: phone, cell: west}
  - flow: {name: video, ue: phone, direction: down, rate: 2Mbps, size: 1000, packets: 120}
  - expect: {flow: video, received: 120}
  - expect: {messages: [DataRecordTransferRequest, DataRecordTransferResponse]}
  - move: {ue: phone, to: east}
  - flow: {name: upload, ue: phone, direction: up, rate: 1Mbps, size: 500, packets: 40}
  - expect: {flow: upload, received: 40}
  - detach: phone
  - expect: {ue: phone, charged: {type: pgw, records: 3..4, uplink-bytes: 20000, downlink-bytes: 120000}}
  - expect: {ue: phone, charged: {type: sgw, records: 3..4, uplink-bytes: 20000, downlink-bytes: 120000}}
