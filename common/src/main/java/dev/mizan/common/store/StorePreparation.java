package dev.mizan.common.store;

import com.mongodb.MongoException;
import com.mongodb.client.MongoDatabase;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Applies every {@link StoreSetup}, waiting for a store that is down instead of failing the start.
 */
@Readiness
@Singleton
final class StorePreparation implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(StorePreparation.class);

  private final MongoDatabase database;
  private final List<StoreSetup> setups;
  private final Repeater attempts =
      new Repeater("store-setup", Duration.ofSeconds(1), this::attempt);
  private volatile boolean prepared;

  StorePreparation(MongoDatabase database, @All List<StoreSetup> setups) {
    this.database = database;
    this.setups = setups;
  }

  void start(@Observes StartupEvent event) {
    attempts.start();
  }

  void stop(@Observes ShutdownEvent event) {
    attempts.close();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("indexes and migrations").status(prepared).build();
  }

  private void attempt() {
    try {
      setups.forEach(setup -> setup.apply(database));
      prepared = true;
      attempts.close();
    } catch (MongoException down) {
      LOG.warnf("Waiting for the store: %s", down.toString());
    }
  }
}
