# One PostgreSQL server, without replicas or backups. database.url can name another in its place.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: database
spec:
  serviceName: pecan
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/instance: database}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pecan, app.kubernetes.io/component: database, app.kubernetes.io/instance: database}
      annotations:
        k8s.v1.cni.cncf.io/networks: '[{"name": "core", "ips": ["10.77.0.20/24"]}]'
    spec:
      automountServiceAccountToken: false
      containers:
        - name: postgres
          image: postgres:15
          env:
            - {name: POSTGRES_USER, value: pecan}
            - {name: POSTGRES_PASSWORD_FILE, value: /run/secrets/database-password}
            - {name: PGDATA, value: /var/lib/postgresql/data/pecan}
          resources: {requests: {cpu: 500m, memory: 1Gi}}
          readinessProbe: {exec: {command: [pg_isready, -h, 127.0.0.1, -U, pecan]}, timeoutSeconds: 5}
          volumeMounts:
            - {name: state, mountPath: /var/lib/postgresql/data}
            - {name: secrets, mountPath: /run/secrets, readOnly: true}
      volumes:
        - {name: secrets, secret: {secretName: pecan}}
  volumeClaimTemplates:
    - metadata: {name: state}
      spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 20Gi}}}
