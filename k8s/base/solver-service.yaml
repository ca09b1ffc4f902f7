apiVersion: apps/v1
kind: Deployment
metadata:
  name: solver-service
spec:
  # No replica count, so that applying this does not undo an autoscaler's.
  selector:
    matchLabels: {app.kubernetes.io/name: solver-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: solver-service, app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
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
            matchLabels: {app.kubernetes.io/name: solver-service}
      containers:
        - name: solver-service
          image: saddlepath/solver-service:0.2.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: saddlepath}
          env:
            - name: SADDLEPATH_ACCESS_KEYS
              valueFrom: {secretKeyRef: {name: saddlepath, key: SADDLEPATH_ACCESS_KEYS}}
            - name: SADDLEPATH_REGISTRY_TOKEN
              valueFrom: {secretKeyRef: {name: saddlepath, key: SADDLEPATH_REGISTRY_TOKEN}}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom: {secretKeyRef: {name: saddlepath-kafka, key: solver-service, optional: true}}
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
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
          emptyDir: {sizeLimit: 256Mi}
        - name: trust
          secret: {secretName: saddlepath-trust, optional: true}
---
apiVersion: v1
kind: Service
metadata:
  name: solver-service
  labels: {app.kubernetes.io/name: solver-service, app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
spec:
  selector: {app.kubernetes.io/name: solver-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: solver-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: solver-service}
