package dev.mizan.web.client;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.mizan.engine.input.Shop;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.health.api.Wellness;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Every internal answer names its replica's stored format, currency and zone, and the caller holds
 * them against its own. Facts of another format or currency are refused. Another zone is only
 * reported, since changing the zone takes a rolling restart.
 */
@Wellness
@Singleton
final class ShopHeader implements HealthCheck {
  static final String NAME = "Mizan-Shop";

  /** It comes first in the header, where the release of format 2 takes it for another currency. */
  private static final int FORMAT = 3;

  private static final Logger LOG = Logger.getLogger(ShopHeader.class);
  private static final Duration REMEMBERED = Duration.ofMinutes(5);

  private final String required;
  private final String own;
  private final Cache<String, String> disagreeing =
      Caffeine.newBuilder().expireAfterWrite(REMEMBERED).build();

  ShopHeader(Shop shop) {
    required = "v" + FORMAT + " " + shop.currency().getCurrencyCode() + " ";
    own = required + shop.zone().normalized().getId();
  }

  void register(@Observes Filters filters) {
    filters.register(
        context -> {
          if (context.normalizedPath().startsWith("/internal/")) {
            context.response().putHeader(NAME, own);
          }
          context.next();
        },
        0);
  }

  /**
   * @param theirs null from a release that does not send it
   */
  void check(String service, @Nullable String theirs) {
    if (theirs == null || theirs.equals(own)) {
      return;
    }
    if (disagreeing.asMap().put(service, theirs) == null) {
      LOG.errorf(
          "%s runs in %s, and this service in %s. Give all services the same version, MIZAN_CURRENCY and MIZAN_TIME_ZONE",
          service, theirs, own);
    }
    if (!theirs.startsWith(required)) {
      throw new IllegalStateException("it runs in " + theirs);
    }
  }

  @Override
  public HealthCheckResponse call() {
    Map<String, String> others = Map.copyOf(disagreeing.asMap());
    var response =
        HealthCheckResponse.named("services agree")
            .status(others.isEmpty())
            .withData("This service", own);
    others.forEach(response::withData);
    return response.build();
  }
}
