package dev.mizan.data.fitness;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.migration.Migrations;
import dev.mizan.data.store.StoreOpened;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.fitness.Fitness;
import dev.mizan.web.threads.Poller;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Holds this replica's currency, release and clock against the store's, and opens the store once it
 * is migrated. With another currency or with a newer release's data the replica ends, since it
 * would misread what is stored. With a wrong clock it rests until that is set right, since it would
 * expire points and orders early.
 */
@Readiness
@Default
@Singleton
final class StoreAgreement implements Fitness, HealthCheck {
  private static final Logger LOG = Logger.getLogger(StoreAgreement.class);
  private static final Duration BETWEEN_READINGS = Duration.ofSeconds(10);

  private final MongoDatabase database;
  private final Shop shop;
  private final Clock clock;
  private final Duration maxSkew;
  private final StoreClock storeClock;
  private final Migrations migrations;
  private final Consumer<StoreOpened> announce;
  private final Poller checks =
      new Poller("store-agreement", Duration.ofMillis(250), this::checkOrEnd);
  private volatile @Nullable String recordedCurrency;
  private volatile @Nullable String fatalFault;
  private volatile boolean opened;

  @Inject
  StoreAgreement(
      MongoDatabase database,
      Shop shop,
      Clock clock,
      @ConfigProperty(name = "mizan.max-clock-skew", defaultValue = "PT1M") Duration maxSkew,
      Migrations migrations,
      Event<StoreOpened> event) {
    this(database, shop, clock, maxSkew, migrations, event::fire);
  }

  StoreAgreement(
      MongoDatabase database,
      Shop shop,
      Clock clock,
      Duration maxSkew,
      Migrations migrations,
      Consumer<StoreOpened> announce) {
    this.migrations = migrations;
    this.announce = announce;
    this.database = database;
    this.shop = shop;
    this.clock = clock;
    this.maxSkew = maxSkew;
    this.storeClock = new StoreClock(database);
  }

  @Override
  public HealthCheckResponse call() {
    String fault = fault();
    var response =
        HealthCheckResponse.named("currency, migrations and clock").status(fault == null);
    return (fault == null ? response : response.withData("fault", fault)).build();
  }

  void start(@Observes StartupEvent event, MeterRegistry metrics) {
    Gauge.builder("mizan.shop", () -> 1)
        .description("The currency and the zone that this replica runs in")
        .tag("currency", shop.currency().getCurrencyCode())
        .tag("zone", shop.zone().getId())
        .register(metrics);
    Gauge.builder(
            "mizan.clock.skew",
            () -> recordedCurrency == null ? 0 : storeClock.distanceOf(clock).toSeconds())
        .description("How far this replica's clock is from the store's")
        .baseUnit("seconds")
        .register(metrics);
    checks.start();
  }

  void stop(@Observes ShutdownEvent event) {
    checks.close();
  }

  void check() {
    if (recordedCurrency == null || !storeClock.wasReadWithin(BETWEEN_READINGS)) {
      storeClock.read();
      String currency =
          recordedCurrency == null ? ShopRecord.reconcile(database, shop) : recordedCurrency;
      fatalFault = disagreement(currency);
      recordedCurrency = currency;
    }
    if (!opened && fatalFault == null && skewFault() == null && migrations.applyPending()) {
      opened = true;
      announce.accept(new StoreOpened());
    }
  }

  private void checkOrEnd() {
    check();
    if (fatalFault != null) {
      LOG.fatal(fatalFault);
      checks.close();
      Quarkus.asyncExit(1);
    }
  }

  private @Nullable String disagreement(String currency) {
    if (!shop.currency().getCurrencyCode().equals(currency)) {
      return "MIZAN_CURRENCY is "
          + shop.currency()
          + ", and the stored amounts are in "
          + currency
          + ". A shop's currency cannot change: set it back, or start on an empty database";
    }
    SortedSet<Integer> unknown = migrations.unknown();
    return unknown.isEmpty()
        ? null
        : "A newer release has migrated this database (migrations "
            + unknown
            + "). Run that release, or restore the backup from before it";
  }

  @Override
  public @Nullable String fault() {
    if (recordedCurrency == null) {
      return "The store is not available; try again shortly";
    }
    String fault = fatalFault != null ? fatalFault : skewFault();
    return fault != null || opened ? fault : "The stored data is being migrated; try again shortly";
  }

  private @Nullable String skewFault() {
    Duration skew = storeClock.distanceOf(clock);
    return skew.compareTo(maxSkew) > 0
        ? "This replica's clock is " + skew.toSeconds() + " s away from the store's"
        : null;
  }
}
