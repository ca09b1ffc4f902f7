# The four services. An overlay adds the ConfigMap saddlepath, and the way to Kafka and PostgreSQL.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - model-registry.yaml
  - report-service.yaml
  - solver-service.yaml
  - simulation-service.yaml
  - network-policies.yaml
