apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  secretTargetRef:
    - {parameter: username, name: saddlepath-kafka, key: keda-username}
    - {parameter: password, name: saddlepath-kafka, key: keda-password}
    - {parameter: ca, name: saddlepath-trust, key: ca.crt}
---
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
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServersFromEnv: SADDLEPATH_KAFKA
        consumerGroup: saddlepath-solver-service
        topic: saddlepath.solve.requests
        lagThreshold: "4"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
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
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServersFromEnv: SADDLEPATH_KAFKA
        consumerGroup: saddlepath-simulation-service
        topic: saddlepath.simulation.requests
        lagThreshold: "16"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
