package dev.mizan.pricing.webhook;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import dev.mizan.data.definition.Stored;
import dev.mizan.web.fitness.Unfit;
import dev.mizan.web.threads.Daemons;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final Clock clock;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("webhook"));
  private final Map<String, Semaphore> room = new ConcurrentHashMap<>();

  Dispatcher(Webhooks webhooks, Deliveries deliveries, WebhookClient client, Clock clock) {
    this.webhooks = webhooks;
    this.deliveries = deliveries;
    this.client = client;
    this.clock = clock;
  }

  @Scheduled(
      identity = "webhooks",
      every = "1s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void wakeAll() {
    Set<String> ids = webhooks.definitions().snapshot().keySet();
    room.keySet().retainAll(ids);
    ids.forEach(this::wake);
  }

  /** Adds a sender, unless the webhook has all that it may. */
  void wake(String id) {
    Semaphore senders = room.computeIfAbsent(id, first -> new Semaphore(AT_ONCE));
    if (senders.tryAcquire()) {
      threads.execute(
          () -> {
            try {
              boolean more = true;
              while (more) {
                more = sendNext(id);
              }
            } catch (MongoException down) {
              LOG.debugf("Webhook %s waits for the store: %s", id, down.getMessage());
            } finally {
              senders.release();
            }
          });
    }
  }

  private boolean sendNext(String id) {
    Stored<Webhook> webhook = webhooks.definitions().snapshot().get(id);
    if (webhook == null || !webhook.value().isActive()) {
      return false;
    }
    Optional<EventDelivery> due = deliveries.takeDue(id);
    due.ifPresent(
        delivery -> {
          wake(id);
          deliveries.save(delivery.after(client.send(webhook.value(), delivery), clock.instant()));
        });
    return due.isPresent();
  }
}
