# Nothing comes in or goes out but what a policy below, or in an overlay, allows.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: saddlepath}
  policyTypes: [Ingress, Egress]
---
# Names are looked up in the cluster's DNS.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: dns
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: saddlepath}
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: kube-system}
      ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
# Every service may call the registry.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: to-registry
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchExpressions: [{key: app.kubernetes.io/name, operator: In, values: [model-registry]}]
      ports: [{port: 8080}]
---
# The registry takes those calls.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: registry
spec:
  podSelector:
    matchExpressions: [{key: app.kubernetes.io/name, operator: In, values: [model-registry]}]
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
      ports: [{port: 8080}]
---
# Label the namespace of the ingress controller, and of any other client.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: clients
spec:
  podSelector:
    matchExpressions: [{key: app.kubernetes.io/name, operator: In, values: [model-registry, report-service]}]
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {saddlepath/client: "true"}
      ports: [{port: 8080}]
---
# Label the namespace of Prometheus.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: monitoring
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: saddlepath, app.kubernetes.io/component: service}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {saddlepath/monitoring: "true"}
      ports: [{port: 8080}]
