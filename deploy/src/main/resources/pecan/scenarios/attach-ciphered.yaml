name: Ciphered NAS, with SNOW 3G, AES and ZUC each negotiated by one UE
config:
  mme: {ciphering: [eea2, eea1, eea3]}
ues:
  snow: {ciphering: [eea0, eea1], integrity: [eia1]}
  aes: {ciphering: [eea0, eea1, eea2], integrity: [eia1, eia2]}
  zuc: {ciphering: [eea0, eea3], integrity: [eia3]}
steps:
  - attach: snow
  - attach: aes
  - attach: zuc
  - expect: {ue: snow, has: {ciphering: eea1, integrity: eia1}}
  - expect: {ue: aes, has: {ciphering: eea2, integrity: eia2}}
  - expect: {ue: zuc, has: {ciphering: eea3, integrity: eia3}}
  - ping: {ue: snow, to: aes}
  - ping: {ue: aes, to: zuc}
  - detach: snow
  - detach: aes
  - detach: zuc
