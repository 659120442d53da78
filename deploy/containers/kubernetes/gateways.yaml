# The S-GWs and P-GWs. A P-GW is privileged, to open /dev/net/tun and to turn forwarding on in its pod.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: sgw
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: sgw}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: sgw, app.kubernetes.io/instance: sgw}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.3/24"]}]'
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, sgw]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.3]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.3]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.3]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
      volumes:
        - {name: config, configMap: {name: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 10Gi}}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: sgw2
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: sgw2}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: sgw, app.kubernetes.io/instance: sgw2}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.31/24"]}]'
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, sgw2]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.31]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.31]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.31]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
      volumes:
        - {name: config, configMap: {name: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 10Gi}}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: pgw
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: pgw}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: pgw, app.kubernetes.io/instance: pgw}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.4/24"]}]'
    spec:
      automountServiceAccountToken: false
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, pgw]
          securityContext: {privileged: true, runAsUser: 0}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.4]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.4]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.4]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
      volumes:
        - {name: config, configMap: {name: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 10Gi}}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: pgw2
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: pgw2}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: pgw, app.kubernetes.io/instance: pgw2}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.41/24"]}]'
    spec:
      automountServiceAccountToken: false
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, pgw2]
          securityContext: {privileged: true, runAsUser: 0}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.41]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.41]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.41]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
      volumes:
        - {name: config, configMap: {name: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 10Gi}}}
