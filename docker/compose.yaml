# Redis, two silos and a trace viewer. With STOPEGRID_TOKEN and STOPEGRID_REDIS_PASSWORD exported:
#   docker compose -f docker/compose.yaml up --build
# The API is then at http://127.0.0.1:8080, and the traces at http://127.0.0.1:16686.
name: stopegrid

x-silo: &silo
  build:
    context: ..
    dockerfile: docker/Dockerfile
  depends_on: [redis]
  restart: unless-stopped
  stop_grace_period: 40s
  # Without a limit, each silo would assume that all the machine's memory is free for its integer programmes.
  mem_limit: 6g
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]

x-settings: &settings
  STOPEGRID_REDIS: redis:6379
  STOPEGRID_REDIS_PASSWORD: ${STOPEGRID_REDIS_PASSWORD:?Export a password for Redis}
  STOPEGRID_TOKEN: ${STOPEGRID_TOKEN:?Export a long random token}
  STOPEGRID_WORKERS: ${STOPEGRID_WORKERS:-2}
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: http://jaeger:4317
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: grpc

services:
  redis:
    image: redis:7.2.16
    command: [redis-server, --dir, /data, --appendonly, "yes", --save, "", --maxmemory, 3gb,
      --maxmemory-policy, noeviction, --requirepass, "${STOPEGRID_REDIS_PASSWORD}"]
    mem_limit: 4g
    restart: unless-stopped
    volumes: ["redis:/data"]

  silo-1:
    <<: *silo
    environment:
      <<: *settings
      STOPEGRID_ADDRESS: silo-1
    ports: ["127.0.0.1:8080:8080"]

  silo-2:
    <<: *silo
    environment:
      <<: *settings
      STOPEGRID_ADDRESS: silo-2
    ports: ["127.0.0.1:8081:8080"]

  jaeger:
    image: jaegertracing/jaeger:2.10.0
    ports: ["127.0.0.1:16686:16686"]

volumes:
  redis: {}
