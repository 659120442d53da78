# The configuration of every node, under Compose and Kubernetes alike. See docs/deployment.md.
apns:
  internet: {pool: 10.45.0.0/16}
  iot: {pool: 10.46.0.0/16}
mme: {address: 10.77.0.2, drain: 50s}
mmes:
  mme2: {address: 10.77.0.21}
sgw: {address: 10.77.0.3}
sgws:
  sgw2: {address: 10.77.0.31, tacs: [2]}
pgw: {address: 10.77.0.4, sgi: tun, nat: true}
pgws:
  pgw2: {address: 10.77.0.41, apns: [iot]}
hss: {address: 10.77.0.8}
pcrf: {address: 10.77.0.9}
ocs-ofcs: {address: 10.77.0.10}
database: {url: "postgresql://pecan@10.77.0.20:5432/pecan"}
log: {format: json}
# The test SIMs' keys are public.
lab: {subscribers: 0}
