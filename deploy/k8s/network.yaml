# Anyone may reach the API, which asks for the token. Only silos, and pods in this namespace labelled
# stopegrid/client=true, may reach the other ports.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: silo
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: stopegrid-silo
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: https
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: stopegrid-silo
      ports:
        - port: silo
    - from:
        - podSelector:
            matchLabels:
              stopegrid/client: "true"
      ports:
        - port: gateway
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: redis
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: redis
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: stopegrid-silo
        - podSelector:
            matchLabels:
              stopegrid/client: "true"
      ports:
        - port: redis
