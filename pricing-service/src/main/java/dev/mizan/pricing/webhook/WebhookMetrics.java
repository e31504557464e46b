package dev.mizan.pricing.webhook;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import org.jboss.logging.Logger;

/** What the alerts on webhooks go by. The log names the webhook. */
@Singleton
@Startup
final class WebhookMetrics {
  private static final Logger LOG = Logger.getLogger(WebhookMetrics.class);

  private final Counter givenUp;

  WebhookMetrics(MeterRegistry metrics, Webhooks webhooks, CircuitBreakers breakers, Clock clock) {
    givenUp =
        Counter.builder("mizan.webhook.events.given.up")
            .description("Events that a webhook never took")
            .register(metrics);
    Gauge.builder(
            "mizan.webhook.failing.seconds",
            () ->
                webhooks.activeIds().stream()
                    .map(id -> breakers.of(id).failingSince())
                    .filter(Objects::nonNull)
                    .mapToLong(since -> Duration.between(since, clock.instant()).toSeconds())
                    .max()
                    .orElse(0))
        .description("The longest that an active webhook has failed without a success")
        .register(metrics);
  }

  void gaveUp(String webhookId, long events) {
    if (events > 0) {
      LOG.warnf("Webhook %s was given up on for %d events", webhookId, events);
      givenUp.increment((double) events);
    }
  }
}
