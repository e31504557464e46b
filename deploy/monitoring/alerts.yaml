# Prometheus rules. They expect a job for each service, named after it.
groups:
  - name: mizan
    rules:
      - alert: MizanServiceDown
        expr: sum by (job) (up{job=~"(pricing|promotions|coupon|gift-inventory|loyalty)-service"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "No replica of {{ $labels.job }} is up"
      - alert: MizanUnavailable
        expr: sum by (job) (rate(mizan_refusals_total{code=~"SERVICE_UNAVAILABLE|INTERNAL_ERROR"}[5m])) / sum by (job) (rate(http_server_requests_seconds_count[5m])) > 0.01
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} fails more than 1% of its requests"
      - alert: MizanQuotesSlow
        expr: histogram_quantile(0.99, sum by (le) (rate(http_server_requests_seconds_bucket{uri="/api/v1/checkout/quote"}[5m]))) > 0.25
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The slowest 1% of quotes take more than 250 ms"
      - alert: MizanOutboxStuck
        expr: max by (job) (mizan_outbox_age_seconds) > 120
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} has events that Kafka has not taken"
      - alert: MizanConsumerBehind
        expr: max by (job) (kafka_consumer_fetch_manager_records_lag_max) > 1000
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} is behind on its events, so counts and wallets lag"
      - alert: MizanDeadLetters
        expr: sum by (job) (increase(mizan_dead_letters_total[15m])) > 0
        for: 0m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} set a message aside in mizan.dead-letters"
      - alert: MizanHoldsPileUp
        expr: max by (job) (mizan_holds_open) > 1000 and max by (job) (delta(mizan_holds_open[1h])) > 0
        for: 2h
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} opens holds faster than they are settled"
      - alert: MizanDefinitionUnreadable
        expr: max by (job) (mizan_definitions_unreadable) > 0
        for: 0m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} set a stored definition aside; /q/health/ready names it"
      - alert: MizanDefinitionsNearCeiling
        expr: max by (job) (mizan_definitions_fill) > 0.8
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} will soon refuse new definitions; give it more memory"
      - alert: MizanServicesDisagree
        expr: count(count by (currency, zone) (mizan_shop)) > 1
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "The services do not all have the same MIZAN_CURRENCY and MIZAN_TIME_ZONE"
      - alert: MizanClockSkew
        expr: mizan_clock_skew_seconds > 10
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "The clock of {{ $labels.instance }} is away from the store's"
      - alert: MizanStripeRefundErrors
        expr: sum(increase(mizan_stripe_refund_errors_total[15m])) > 0
        for: 0m
        labels: {severity: warning}
        annotations:
          summary: "Stripe failed on a refund; the log of pricing-service names the order"
      - alert: MizanWebhookFailing
        expr: max(mizan_webhook_failing_seconds) > 900
        for: 0m
        labels: {severity: warning}
        annotations:
          summary: "A webhook has failed for 15 minutes; /admin/webhooks shows its failingSince"
      - alert: MizanWebhookEventsGivenUp
        expr: sum(increase(mizan_webhook_events_given_up_total[1h])) > 0
        for: 0m
        labels: {severity: warning}
        annotations:
          summary: "A webhook answered 410 or took no event for three days; the log of pricing-service names it"
