apiVersion: v1
kind: Namespace
metadata:
  name: saddlepath
  labels:
    pod-security.kubernetes.io/enforce: restricted
