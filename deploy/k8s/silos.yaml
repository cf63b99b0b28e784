apiVersion: apps/v1
kind: Deployment
metadata:
  name: silo
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: stopegrid-silo
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: stopegrid-silo
    spec:
      automountServiceAccountToken: false
      # Service links would set STOPEGRID_ variables of their own.
      enableServiceLinks: false
      # The preStop delay counts toward this. A silo then takes at most 25 s to hand its work over.
      terminationGracePeriodSeconds: 50
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        runAsGroup: 1654
        fsGroup: 1654
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: stopegrid-silo
      containers:
        - name: silo
          image: stopegrid
          env:
            - name: STOPEGRID_ADDRESS
              valueFrom:
                fieldRef: {fieldPath: status.podIP}
            # "kubectl port-forward" arrives on the pod's loopback.
            - {name: STOPEGRID_HTTP_ADDRESS, value: 0.0.0.0}
            - {name: STOPEGRID_HTTP_PORT, value: "8080"}
            - {name: STOPEGRID_SILO_PORT, value: "11111"}
            - {name: STOPEGRID_GATEWAY_PORT, value: "30000"}
            - name: STOPEGRID_WORKERS
              valueFrom:
                resourceFieldRef: {resource: requests.cpu}
            - {name: STOPEGRID_ACTIVE_JOBS, value: "4"}
            - {name: STOPEGRID_MAX_STORE_MB, value: "2048"}
            - {name: STOPEGRID_REDIS, value: "redis:6379"}
            - name: STOPEGRID_REDIS_PASSWORD
              valueFrom:
                secretKeyRef: {name: stopegrid, key: redis-password}
            - name: STOPEGRID_TOKEN
              valueFrom:
                secretKeyRef: {name: stopegrid, key: token}
            - {name: STOPEGRID_HTTP_CERT, value: /tls/tls.crt}
            - {name: STOPEGRID_HTTP_KEY, value: /tls/tls.key}
            - {name: STOPEGRID_TLS_CERT, value: /tls/tls.crt}
            - {name: STOPEGRID_TLS_KEY, value: /tls/tls.key}
            - {name: STOPEGRID_TLS_CA, value: /tls/ca.crt}
          ports:
            - {name: https, containerPort: 8080}
            - {name: silo, containerPort: 11111}
            - {name: gateway, containerPort: 30000}
          # The service and the ingress learn late that a pod is going. It keeps answering until they have.
          lifecycle:
            preStop:
              sleep: {seconds: 10}
          # The API answers 503 until the silo has joined. After a loss of every silo, that waits for the old ones to be
          # declared dead.
          startupProbe:
            httpGet: {path: /health/live, port: https, scheme: HTTPS}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /health/ready, port: https, scheme: HTTPS}
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: {path: /health/live, port: https, scheme: HTTPS}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          # No CPU limit: a throttled silo answers its neighbours' probes late.
          resources:
            requests: {cpu: "2", memory: 6Gi}
            limits: {memory: 6Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: tls, mountPath: /tls, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tls
          secret: {secretName: stopegrid-tls}
        - name: tmp
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: stopegrid
spec:
  selector:
    app.kubernetes.io/name: stopegrid-silo
  ports:
    - {name: https, port: 443, targetPort: https, appProtocol: https}
