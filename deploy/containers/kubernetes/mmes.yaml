# The MME pool. The grace period is longer than mme.drain, and the budget leaves an MME to drain into.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mme
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: mme}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: mme, app.kubernetes.io/instance: mme}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.2/24"]}]'
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      affinity:
        podAntiAffinity:
          preferredDuringSchedulingIgnoredDuringExecution:
            - weight: 100
              podAffinityTerm:
                topologyKey: kubernetes.io/hostname
                labelSelector: {matchLabels: {app.kubernetes.io/component: mme}}
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, mme]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.2]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.2]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.2]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
      volumes:
        - {name: config, configMap: {name: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mme2
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: mme2}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: mme, app.kubernetes.io/instance: mme2}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.21/24"]}]'
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      affinity:
        podAntiAffinity:
          preferredDuringSchedulingIgnoredDuringExecution:
            - weight: 100
              podAffinityTerm:
                topologyKey: kubernetes.io/hostname
                labelSelector: {matchLabels: {app.kubernetes.io/component: mme}}
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, mme2]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.21]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.21]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.21]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
      volumes:
        - {name: config, configMap: {name: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: mmes
spec:
  minAvailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: mme}
