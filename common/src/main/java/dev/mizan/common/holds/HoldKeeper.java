package dev.mizan.common.holds;

import com.mongodb.client.MongoDatabase;
import dev.mizan.common.store.Repeater;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Opens a service's holds, and runs the sweepers that back up its direct calls and its events. */
@Singleton
public final class HoldKeeper {
  private static final Duration SWEEP_PAUSE = Duration.ofSeconds(5);
  private static final Duration OVERDUE_PAUSE = Duration.ofSeconds(10);
  private static final Duration CLEANING_PAUSE = Duration.ofMinutes(10);

  private final MongoDatabase database;
  private final Clock clock;
  private final OrderFateClient orders;
  private final MeterRegistry metrics;
  private final List<Repeater> sweepers = new CopyOnWriteArrayList<>();
  private final AtomicLong open = new AtomicLong();

  HoldKeeper(MongoDatabase database, Clock clock, OrderFateClient orders, MeterRegistry metrics) {
    this.database = database;
    this.clock = clock;
    this.orders = orders;
    this.metrics = metrics;
  }

  /** Call it once, at start. */
  public Holds open(Announcer announcer) {
    Holds holds = new Holds(database, clock, announcer);
    Gauge.builder("mizan.holds.open", open, AtomicLong::get)
        .description("Orders whose holds are neither consumed nor released, on all replicas")
        .register(metrics);
    repeat(
        "abandoned-steps",
        SWEEP_PAUSE,
        () -> {
          holds.settleAbandoned();
          open.set(holds.countOpen());
        });
    repeat("overdue-holds", OVERDUE_PAUSE, () -> holds.settleOverdue(orders::fates));
    repeat("old-tombstones", CLEANING_PAUSE, holds::dropOldTombstones);
    return holds;
  }

  void stop(@Observes ShutdownEvent event) {
    sweepers.forEach(Repeater::close);
  }

  private void repeat(String name, Duration pause, Runnable sweep) {
    Repeater sweeper = new Repeater(name, pause, sweep);
    sweepers.add(sweeper);
    sweeper.start();
  }
}
