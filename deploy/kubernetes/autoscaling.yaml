apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: pricing-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: pricing-service}
  minReplicas: 2
  maxReplicas: 20
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
# The others consume order events and answer quotes, so they follow both lag and CPU. They never
# scale to zero, which would stop their sweepers and every quote.
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: promotions-service
spec:
  scaleTargetRef: {name: promotions-service}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka-kafka-bootstrap.kafka:9092
        consumerGroup: promotions-service
        topic: mizan.orders
        lagThreshold: "200"
        offsetResetPolicy: earliest
    - type: cpu
      metricType: Utilization
      metadata: {value: "70"}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: coupon-service
spec:
  scaleTargetRef: {name: coupon-service}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka-kafka-bootstrap.kafka:9092
        consumerGroup: coupon-service
        topic: mizan.orders
        lagThreshold: "200"
        offsetResetPolicy: earliest
    - type: cpu
      metricType: Utilization
      metadata: {value: "70"}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: gift-inventory-service
spec:
  scaleTargetRef: {name: gift-inventory-service}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka-kafka-bootstrap.kafka:9092
        consumerGroup: gift-inventory-service
        topic: mizan.orders
        lagThreshold: "200"
        offsetResetPolicy: earliest
    - type: cpu
      metricType: Utilization
      metadata: {value: "70"}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: loyalty-service
spec:
  scaleTargetRef: {name: loyalty-service}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: kafka-kafka-bootstrap.kafka:9092
        consumerGroup: loyalty-service
        topic: mizan.orders
        lagThreshold: "200"
        offsetResetPolicy: earliest
    - type: cpu
      metricType: Utilization
      metadata: {value: "70"}
