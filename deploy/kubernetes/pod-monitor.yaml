apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: mizan
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {app.kubernetes.io/part-of: mizan}
  podMetricsEndpoints: [{port: http, path: /q/metrics}]
