# For existing Kafka and PostgreSQL, with KEDA and the Prometheus Operator. Replace each example.org address, also in scaling.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: saddlepath
# Newer releases of Kustomize prefer this under resources, where Debian's kubectl cannot read it.
bases:
  - ../base
resources:
  - egress.yaml
  - scaling.yaml
  - service-monitor.yaml
images:
  - {name: saddlepath/model-registry, newName: images.example.org/saddlepath/model-registry}
  - {name: saddlepath/report-service, newName: images.example.org/saddlepath/report-service}
  - {name: saddlepath/solver-service, newName: images.example.org/saddlepath/solver-service}
  - {name: saddlepath/simulation-service, newName: images.example.org/saddlepath/simulation-service}
configMapGenerator:
  - name: saddlepath
    literals:
      - SADDLEPATH_REGISTRY_URL=http://model-registry:8080
      - SADDLEPATH_DB_USER=saddlepath
      - SADDLEPATH_DB_URL=jdbc:postgresql://postgres.example.org:5432/saddlepath?sslmode=verify-full&sslrootcert=/etc/saddlepath/trust/ca.crt
      - SADDLEPATH_KAFKA=kafka.example.org:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/saddlepath/trust/ca.crt
      - SADDLEPATH_TOPICS_PARTITIONS=12
      - SADDLEPATH_TOPICS_REPLICATION=3
      # Twice the tasks that twelve solvers of two cores run at once.
      - SADDLEPATH_STUDIES_WINDOW=48
      # Delete these four if there is no identity provider.
      - SADDLEPATH_ACCESS_JWKS=https://login.example.org/keys
      - SADDLEPATH_ACCESS_ISSUER=https://login.example.org
      - SADDLEPATH_ACCESS_CLIENT_ID=saddlepath
      - SADDLEPATH_ACCESS_PUBLIC_URL=https://saddlepath.example.org
