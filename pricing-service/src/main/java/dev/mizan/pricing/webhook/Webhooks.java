package dev.mizan.pricing.webhook;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.web.api.ApiError;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;

/** The webhooks, in memory. */
@Singleton
@Startup
public final class Webhooks {
  /** Who a webhook's history names for a switch that nobody asked for. */
  private static final String AUTHOR = "mizan";

  private final Definitions<Webhook> definitions;

  Webhooks(Registry registry) {
    definitions = registry.open(new Kind<>("webhook", Webhook.class));
  }

  Definitions<Webhook> definitions() {
    return definitions;
  }

  List<String> activeIds() {
    return definitions.snapshot().values().stream()
        .filter(webhook -> webhook.value().isActive())
        .map(Stored::id)
        .toList();
  }

  /** Unless it has been given another URL meanwhile. It blocks. */
  void switchOff(String id, String url) {
    definitions.editAll(
        List.of(id),
        (same, present) -> {
          if (present == null) {
            throw ApiError.notFound("webhook", id);
          }
          return present.url().equals(url) ? new Webhook(url, present.events(), false) : present;
        },
        AUTHOR);
  }
}
