# For Envoy Gateway as it is installed by default. A listener takes routes from its own namespace
# alone, so the gateway stands beside the route. docs/deployment.md says how to use another.
apiVersion: gateway.networking.k8s.io/v1
kind: GatewayClass
metadata:
  name: mizan
spec:
  controllerName: gateway.envoyproxy.io/gatewayclass-controller
---
apiVersion: gateway.networking.k8s.io/v1
kind: Gateway
metadata:
  name: mizan
spec:
  gatewayClassName: mizan
  listeners:
    - name: https
      protocol: HTTPS
      port: 443
      tls:
        certificateRefs: [{name: gateway-tls}]
---
# An order's number or a product's id may hold a slash, which Envoy would unescape and redirect.
apiVersion: gateway.envoyproxy.io/v1alpha1
kind: ClientTrafficPolicy
metadata:
  name: mizan
spec:
  targetRefs: [{group: gateway.networking.k8s.io, kind: Gateway, name: mizan}]
  path: {escapedSlashesAction: KeepUnchanged}
