package dev.mizan.loyalty.checkout;

import dev.mizan.common.holds.OrderFateClient;
import dev.mizan.common.store.Repeater;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/** The backstop for a checkout that died without an event or a release. */
@Singleton
public class OverdueHolds {
  private final Repeater repeater;

  OverdueHolds(PointsHolds holds, OrderFateClient pricing) {
    this.repeater =
        new Repeater("overdue-points", Duration.ofSeconds(2), () -> holds.sweep(pricing::fates));
  }

  void start(@Observes StartupEvent event) {
    repeater.start();
  }

  void stop(@Observes ShutdownEvent event) {
    repeater.close();
  }
}
