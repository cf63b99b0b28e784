# The secrets stopegrid (token, redis-password) and stopegrid-tls (tls.crt, tls.key, ca.crt) are created separately: see
# docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: stopegrid
resources:
  - namespace.yaml
  - redis.yaml
  - silos.yaml
  - scaling.yaml
  - network.yaml
images:
  # Add newName: with the registry that you pushed the image to.
  - name: stopegrid
    newTag: 1.1.0
