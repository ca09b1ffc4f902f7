apiVersion: apps/v1
kind: Deployment
metadata:
  name: model-registry
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: model-registry}
  template:
    metadata:
      labels: {app.kubernetes.io/name: model-registry, app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
    spec:
      automountServiceAccountToken: false
      # A Service named kafka would otherwise set KAFKA_* variables, which are read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 75
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: model-registry}
      containers:
        - name: model-registry
          image: saddlepath/model-registry:0.2.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: saddlepath}
          env:
            # After SIGTERM it serves on until the Service has stopped sending to it, and then finishes what it has.
            - {name: SADDLEPATH_SHUTDOWN_DELAY, value: 10S}
            - {name: SADDLEPATH_SHUTDOWN_TIMEOUT, value: 50S}
            - name: SADDLEPATH_ACCESS_KEYS
              valueFrom: {secretKeyRef: {name: saddlepath, key: SADDLEPATH_ACCESS_KEYS}}
            - name: SADDLEPATH_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: saddlepath, key: SADDLEPATH_DB_PASSWORD}}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 3
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: trust, mountPath: /etc/saddlepath/trust, readOnly: true}
      volumes:
        - name: tmp
          # Large answers and uploads wait here.
          emptyDir: {sizeLimit: 4Gi}
        - name: trust
          secret: {secretName: saddlepath-trust, optional: true}
---
apiVersion: v1
kind: Service
metadata:
  name: model-registry
  labels: {app.kubernetes.io/name: model-registry, app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
spec:
  selector: {app.kubernetes.io/name: model-registry}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: model-registry
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: model-registry}
