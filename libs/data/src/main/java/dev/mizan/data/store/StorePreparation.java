package dev.mizan.data.store;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import com.mongodb.client.MongoDatabase;
import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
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

  private volatile boolean prepared;

  StorePreparation(MongoDatabase database, @All List<StoreSetup> setups) {
    this.database = database;
    this.setups = setups;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("indexes").status(prepared).build();
  }

  void start(@Observes StoreOpened event, Scheduler scheduler) {
    scheduler.resume();
  }

  @Scheduled(identity = "store-setup", every = "1s", concurrentExecution = SKIP)
  void attempt() {
    try {
      if (!prepared) {
        setups.forEach(setup -> setup.apply(database));
        prepared = true;
      }
    } catch (MongoException down) {
      LOG.warnf("Waiting for the store: %s", down.toString());
    }
  }
}
