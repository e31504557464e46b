package dev.mizan.pricing.webhook;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import dev.mizan.data.definition.Stored;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.fitness.Unfit;
import dev.mizan.web.threads.Daemons;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;

/** Sends what is due. Each webhook has senders of its own, so one that hangs holds up no other. */
@Singleton
final class Dispatcher {
  static final int AT_ONCE = 8;
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);

  private final Webhooks webhooks;
  private final Deliveries deliveries;
  private final WebhookClient client;
  private final CircuitBreakers breakers;
  private final WebhookMetrics metrics;
  private final Clock clock;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("webhook"));
  private final Map<String, Semaphore> room = new ConcurrentHashMap<>();

  Dispatcher(
      Webhooks webhooks,
      Deliveries deliveries,
      WebhookClient client,
      CircuitBreakers breakers,
      WebhookMetrics metrics,
      Clock clock) {
    this.webhooks = webhooks;
    this.deliveries = deliveries;
    this.client = client;
    this.breakers = breakers;
    this.metrics = metrics;
    this.clock = clock;
  }

  @Scheduled(
      identity = "webhooks",
      every = "1s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void wakeAll() {
    room.keySet().retainAll(webhooks.definitions().snapshot().keySet());
    List<String> active = webhooks.activeIds();
    if (!active.isEmpty()) {
      breakers.refresh();
      deliveries
          .withSomethingDue(active.stream().filter(id -> !breakers.isPaused(id)).toList())
          .forEach(this::wake);
    }
  }

  /** Adds a sender, unless the webhook is paused or has all that it may. */
  void wake(String id) {
    Semaphore senders = room.computeIfAbsent(id, first -> new Semaphore(AT_ONCE));
    if (!breakers.isPaused(id) && senders.tryAcquire()) {
      threads.execute(
          () -> {
            try {
              boolean more = true;
              while (more) {
                more = sendNext(id);
              }
            } catch (MongoException | ApiError down) {
              LOG.debugf("Webhook %s waits for the store: %s", id, down.getMessage());
            } finally {
              senders.release();
            }
          });
    }
  }

  private boolean sendNext(String id) {
    Stored<Webhook> webhook = webhooks.definitions().snapshot().get(id);
    if (webhook == null || !webhook.value().isActive() || !breakers.tryPass(id)) {
      return false;
    }
    Optional<EventDelivery> due = deliveries.takeDue(id);
    due.ifPresent(
        delivery -> {
          wake(id);
          send(webhook.value(), delivery);
        });
    return due.isPresent();
  }

  private void send(Webhook webhook, EventDelivery delivery) {
    String id = delivery.webhookId();
    WebhookClient.Answer answer = client.send(webhook, delivery);
    EventDelivery after = delivery.after(answer.attempt(), clock.instant());
    breakers.note(id, answer);
    deliveries.save(after);
    if (after.status() == EventDelivery.DeliveryStatus.FAILED) {
      metrics.gaveUp(id, 1);
    }
    if (answer.attempt().isGone()) {
      LOG.warnf("Webhook %s is switched off, since its receiver answered 410", id);
      webhooks.switchOff(id, webhook.url());
    }
  }
}
