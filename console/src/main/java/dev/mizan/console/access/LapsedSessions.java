package dev.mizan.console.access;

import dev.mizan.console.visit.Links;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Quarkus answers a session that it cannot renew with a 302, which would drop a form's body. A 307
 * has the browser send the form again without the session, and {@link Guards} then keeps it.
 */
@Singleton
final class LapsedSessions {
  static final int BEFORE_AUTHENTICATION = 1_000;

  void register(@Observes Filters filters) {
    filters.register(
        exchange -> {
          if (exchange.request().method().equals(HttpMethod.POST)
              && hasSession(exchange)
              && Links.isLocal(exchange.request().uri())) {
            exchange.addHeadersEndHandler(ending -> repeat(exchange));
          }
          exchange.next();
        },
        BEFORE_AUTHENTICATION);
  }

  static boolean hasSession(RoutingContext exchange) {
    return exchange.request().cookies().stream()
        .anyMatch(cookie -> cookie.getName().matches("q_session(_chunk.*)?"));
  }

  /** The console's own redirects are all 303. */
  private static void repeat(RoutingContext exchange) {
    if (exchange.response().getStatusCode() == 302) {
      exchange.response().setStatusCode(307).putHeader("Location", exchange.request().uri());
    }
  }
}
