# Replace each of these example ranges (RFC 5737). This one is the brokers'.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-kafka
spec:
  podSelector:
    matchExpressions: [{key: app.kubernetes.io/name, operator: In, values: [report-service, solver-service, simulation-service]}]
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock: {cidr: 192.0.2.0/24}
      ports: [{port: 9093}]
---
# The database.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-postgres
spec:
  podSelector:
    matchExpressions: [{key: app.kubernetes.io/name, operator: In, values: [model-registry, report-service]}]
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock: {cidr: 198.51.100.0/24}
      ports: [{port: 5432}]
---
# The provider's keys. The workers, which run users' models, do not need them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-identity-provider
spec:
  podSelector:
    matchExpressions: [{key: app.kubernetes.io/name, operator: In, values: [model-registry, report-service]}]
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock: {cidr: 203.0.113.0/24}
      ports: [{port: 443}]
