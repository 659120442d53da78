# Nodes find each other by fixed addresses, which Multus gives each pod on a second interface.
# "master" is the machines' interface to the network that the eNBs reach.
apiVersion: k8s.cni.cncf.io/v1
kind: NetworkAttachmentDefinition
metadata:
  name: core
spec:
  config: |
    {"cniVersion": "0.3.1", "type": "macvlan", "master": "eth1", "capabilities": {"ips": true}, "ipam": {"type": "static"}}
---
# StatefulSets name a service. No traffic passes through it.
apiVersion: v1
kind: Service
metadata:
  name: pecan
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: pecan}
