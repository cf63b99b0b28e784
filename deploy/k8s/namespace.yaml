apiVersion: v1
kind: Namespace
metadata:
  name: stopegrid
  labels:
    pod-security.kubernetes.io/enforce: restricted
    # Only pods are refused. This makes kubectl warn of a Deployment or StatefulSet whose pods would be.
    pod-security.kubernetes.io/warn: restricted
