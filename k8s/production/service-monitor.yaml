apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: saddlepath
spec:
  # The alert rules look for the job "saddlepath".
  jobLabel: app.kubernetes.io/part-of
  selector:
    matchLabels: {app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
  endpoints:
    - {port: http, path: /q/metrics, interval: 30s}
