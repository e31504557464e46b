# A base for your own overlay. docs/deployment.md lists the Secrets that it refers to.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

# Everything goes into the namespace mizan but the topics, which name their own.
transformers:
  - |
    apiVersion: builtin
    kind: NamespaceTransformer
    metadata: {name: default-namespace, namespace: mizan}
    unsetOnly: true

resources:
  - namespace.yaml
  - pricing-service.yaml
  - promotions-service.yaml
  - coupon-service.yaml
  - gift-inventory-service.yaml
  - loyalty-service.yaml
  - console.yaml
  - gateway.yaml
  - route.yaml
  - autoscaling.yaml
  - network-policies.yaml
  - topics.yaml
  - pod-monitor.yaml

images:
  - {name: mizan/pricing-service, newTag: 0.1.0}
  - {name: mizan/promotions-service, newTag: 0.1.0}
  - {name: mizan/coupon-service, newTag: 0.1.0}
  - {name: mizan/gift-inventory-service, newTag: 0.1.0}
  - {name: mizan/loyalty-service, newTag: 0.1.0}
  - {name: mizan/console, newTag: 0.1.0}

configMapGenerator:
  - name: mizan
    literals:
      - MIZAN_CURRENCY=ILS
      - MIZAN_TIME_ZONE=Asia/Jerusalem
      - MIZAN_OIDC_URL=https://id.example.com/realms/mizan
      - MIZAN_OIDC_AUDIENCE=mizan
      - MIZAN_KAFKA_SERVERS=kafka-kafka-bootstrap.kafka:9092
      - MIZAN_API_URL=https://shop.example.com
      - MIZAN_CONSOLE_PRICING_URL=http://pricing-service:8080
      # Headless Services, which have an address for each ready pod. A service fills in the namespace.
      - MIZAN_PRICING_URL=dns://pricing-service-pods.${POD_NAMESPACE}.svc.cluster.local:8080
      - MIZAN_PROMOTIONS_URL=dns://promotions-service-pods.${POD_NAMESPACE}.svc.cluster.local:8080
      - MIZAN_COUPON_URL=dns://coupon-service-pods.${POD_NAMESPACE}.svc.cluster.local:8080
      - MIZAN_GIFT_INVENTORY_URL=dns://gift-inventory-service-pods.${POD_NAMESPACE}.svc.cluster.local:8080
      - MIZAN_LOYALTY_URL=dns://loyalty-service-pods.${POD_NAMESPACE}.svc.cluster.local:8080
      # The console believes X-Forwarded headers from any range that pods are given. The network
      # policies decide which pods reach it.
      - MIZAN_TRUSTED_PROXIES=10.0.0.0/8,172.16.0.0/12,192.168.0.0/16,100.64.0.0/10
      # A stopping pod goes on serving for this long, while the gateway learns that it is going.
      - MIZAN_SHUTDOWN_DELAY=10s
