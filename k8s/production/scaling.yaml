# The workers scale on the tasks that are unfinished. Consumer lag would also count those that finished behind a long one.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: solver-service
spec:
  scaleTargetRef: {name: solver-service}
  minReplicaCount: 2
  # Replicas beyond the topic's partitions would be idle.
  maxReplicaCount: 12
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.example.org:9090
        query: max(saddlepath_tasks_unfinished{worker="solver"})
        threshold: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: simulation-service
spec:
  scaleTargetRef: {name: simulation-service}
  minReplicaCount: 2
  # Replicas beyond the topic's partitions would be idle.
  maxReplicaCount: 12
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.example.org:9090
        query: max(saddlepath_tasks_unfinished{worker="simulation"})
        threshold: "16"
