# The autoscaler needs metrics-server.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: silo
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: silo}
  minReplicas: 2
  maxReplicas: 20
  # A silo has one worker for each core that it requests, so this is the share of its workers that are busy.
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
  behavior:
    scaleDown:
      stabilizationWindowSeconds: 300
      policies:
        - {type: Pods, value: 1, periodSeconds: 60}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: silo
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: stopegrid-silo
