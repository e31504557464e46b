# Only the gateway and Prometheus may call a pod from outside, and only a service another service.
# The console may call pricing too.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: from-gateway-and-monitoring
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: mizan}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchExpressions:
              - key: kubernetes.io/metadata.name
                operator: In
                # Envoy Gateway runs its proxies in its own namespace, wherever the Gateway is.
                values: [envoy-gateway-system, gateway, monitoring]
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: between-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: service}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: service}
      ports: [{port: 8080}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: console-to-pricing
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: pricing-service}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/component: console}
      ports: [{port: 8080}]
