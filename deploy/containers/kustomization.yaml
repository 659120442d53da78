# kubectl apply -k deploy/containers. See docs/deployment.md, also for the secret that must be there first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: pecan
resources:
  - kubernetes/network.yaml
  - kubernetes/database.yaml
  - kubernetes/mmes.yaml
  - kubernetes/gateways.yaml
  - kubernetes/servers.yaml
configMapGenerator:
  - name: pecan
    files: [pecan.yaml]
generatorOptions:
  # Otherwise a changed configuration would restart every node at once, and leave no MME to drain into.
  disableNameSuffixHash: true
