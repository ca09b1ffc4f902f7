# Self-contained, with one broker and one database. docs/operations/deployment.md says how to make the Secret.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: saddlepath
# Newer releases of Kustomize prefer this under resources, where Debian's kubectl cannot read it.
bases:
  - ../base
resources:
  - kafka.yaml
  - postgres.yaml
configMapGenerator:
  - name: saddlepath
    literals:
      - SADDLEPATH_REGISTRY_URL=http://model-registry:8080
      - SADDLEPATH_DB_USER=saddlepath
      - SADDLEPATH_DB_URL=jdbc:postgresql://postgres:5432/saddlepath
      - SADDLEPATH_KAFKA=kafka:9092
