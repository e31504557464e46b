# For the Strimzi cluster named kafka. Its topic operator must watch this namespace.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: mizan.orders
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 12
  replicas: 3
  config:
    min.insync.replicas: 2
    retention.ms: 2592000000 # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: mizan.coupons
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 6
  replicas: 3
  config:
    min.insync.replicas: 2
    retention.ms: 604800000 # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: mizan.points
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 6
  replicas: 3
  config:
    min.insync.replicas: 2
    retention.ms: 604800000 # 7 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: mizan.activities
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 6
  replicas: 3
  config:
    min.insync.replicas: 2
    retention.ms: 2592000000 # 30 days
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: mizan.dead-letters
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 1
  replicas: 3
  config:
    min.insync.replicas: 2
    retention.ms: 7776000000 # 90 days
