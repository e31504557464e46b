package dev.mizan.common.shop;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/**
 * Refuses to start without the settings that have no safe default. Quarkus would start, and with no
 * audience it would accept a token meant for anyone.
 */
@Singleton
final class RequiredSettings {
  private static final List<String> NAMES =
      List.of(
          "MIZAN_OIDC_URL",
          "MIZAN_OIDC_AUDIENCE",
          "MIZAN_OIDC_CLIENT_ID",
          "MIZAN_OIDC_CLIENT_SECRET",
          "MIZAN_MONGODB_URL",
          "MIZAN_KAFKA_SERVERS");

  void check(@Observes @Priority(0) StartupEvent event, Config config) {
    List<String> missing =
        NAMES.stream()
            .filter(name -> config.getOptionalValue(name, String.class).orElse("").isBlank())
            .toList();
    if (!missing.isEmpty()) {
      throw new ConfigurationException("These must be set: " + String.join(", ", missing));
    }
  }
}
