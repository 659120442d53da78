name: A day of 1,000 UEs. Each hour they change tracking area while idle, wake, are handed over and go idle again
cells:
  home: {enb: 1, tac: 1}
  street: {enb: 2, tac: 2}
  office: {enb: 3, tac: 2}
ues:
  town: {count: 1000}
steps:
  - attach: {ue: town, cell: home}
  - release: town
  - repeat:
      times: 24
      steps:
        - move: {ue: town, to: street}
        - service-request: town
        - move: {ue: town, to: office}
        - release: town
        - wait: 30min
        - move: {ue: town, to: home}
        - wait: 30min
  - detach: town
