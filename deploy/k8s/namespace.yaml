apiVersion: v1
kind: Namespace
metadata:
  name: stopegrid
  labels:
    pod-security.kubernetes.io/enforce: restricted
