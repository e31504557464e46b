package dev.mizan.data.events;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.store.StoreOpened;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs one outbox for each collection whose documents carry events. */
@Singleton
public class Outboxes {
  private final MongoDatabase database;
  private final Broker broker;
  private final Clock clock;
  private final MeterRegistry metrics;
  private final Map<String, Outbox> running = new ConcurrentHashMap<>();
  private boolean started;

  public Outboxes(MongoDatabase database, Broker broker, Clock clock, MeterRegistry metrics) {
    this.database = database;
    this.broker = broker;
    this.clock = clock;
    this.metrics = metrics;
  }

  /** Ask for it as the service starts, since that is when it sends what a crash left. */
  public synchronized Outbox in(String collection) {
    return running.computeIfAbsent(collection, this::open);
  }

  public synchronized void start() {
    started = true;
    running.values().forEach(Outbox::start);
  }

  public void stop() throws InterruptedException {
    for (Outbox outbox : running.values()) {
      outbox.stop();
    }
  }

  void onOpened(@Observes StoreOpened event) {
    start();
  }

  void onShutdown(@Observes ShutdownEvent event) throws InterruptedException {
    stop();
  }

  private Outbox open(String collection) {
    Outbox outbox = new Outbox(database.getCollection(collection), broker, clock);
    Gauge.builder("mizan.outbox.age", outbox, Outbox::ageSeconds)
        .description("How long the event that is being sent has waited")
        .baseUnit("seconds")
        .tag("collection", collection)
        .register(metrics);
    if (started) {
      outbox.start();
    }
    return outbox;
  }
}
