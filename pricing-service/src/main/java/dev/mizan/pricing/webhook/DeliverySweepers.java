package dev.mizan.pricing.webhook;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/** Ends and drops the deliveries that no sender will come to. */
@Singleton
record DeliverySweepers(
    Webhooks webhooks, Deliveries deliveries, CircuitBreakers breakers, WebhookMetrics metrics) {

  /** One batch a turn, so that a long backlog never keeps the store from the orders. */
  @Scheduled(
      identity = "deleted-webhooks",
      every = "2s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void dropThoseOfDeletedWebhooks() {
    deliveries.dropSomeDiscarded();
  }

  /** An open breaker lets few events through, so the rest run out of time untried. */
  @Scheduled(
      identity = "old-deliveries",
      every = "10m",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void endOld() {
    webhooks.activeIds().stream()
        .filter(id -> breakers.of(id).isOpen() || breakers.isPaused(id))
        .forEach(id -> metrics.gaveUp(id, deliveries.giveUpOverdue(id)));
    deliveries.dropOld();
  }
}
