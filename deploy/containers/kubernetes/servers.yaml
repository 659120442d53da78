# The nodes that keep their data in PostgreSQL.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: hss
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: hss}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: hss, app.kubernetes.io/instance: hss}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.8/24"]}]'
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, hss]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.8]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.8]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.8]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
            - {name: secrets, mountPath: /run/secrets, readOnly: true}
      volumes:
        - {name: config, configMap: {name: pecan}}
        - {name: secrets, secret: {secretName: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: pcrf
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: pcrf}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: pcrf, app.kubernetes.io/instance: pcrf}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.9/24"]}]'
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, pcrf]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.9]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.9]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.9]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
            - {name: secrets, mountPath: /run/secrets, readOnly: true}
      volumes:
        - {name: config, configMap: {name: pecan}}
        - {name: secrets, secret: {secretName: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: ocs-ofcs
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: ocs-ofcs}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: ocs-ofcs, app.kubernetes.io/instance: ocs-ofcs}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.10/24"]}]'
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: node
          image: pecan:0.1.0
          args: [node, ocs-ofcs]
          securityContext: {allowPrivilegeEscalation: false, capabilities: {drop: [ALL]}}
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          startupProbe: {exec: {command: [pecan-probe, alive, 127.0.0.10]}, timeoutSeconds: 5, periodSeconds: 2, failureThreshold: 60}
          livenessProbe: {exec: {command: [pecan-probe, alive, 127.0.0.10]}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {exec: {command: [pecan-probe, ready, 127.0.0.10]}, timeoutSeconds: 5, periodSeconds: 5}
          volumeMounts:
            - {name: config, mountPath: /etc/pecan, readOnly: true}
            - {name: state, mountPath: /var/lib/pecan}
            - {name: secrets, mountPath: /run/secrets, readOnly: true}
      volumes:
        - {name: config, configMap: {name: pecan}}
        - {name: secrets, secret: {secretName: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 10Gi}}}
