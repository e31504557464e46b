package dev.mizan.console.visit;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The console's own cookies, none of which a script can read. */
public record Cookies(RoutingContext exchange) {
  private static final Duration LIFETIME = Duration.ofDays(365);

  public @Nullable String read(String name) {
    Cookie cookie = exchange.request().getCookie(name);
    return cookie == null || cookie.getValue().isEmpty() ? null : cookie.getValue();
  }

  public void write(String name, String value) {
    send(name, value, "/", LIFETIME);
  }

  /** One that the browser sends to this path alone. */
  public void writeFor(String path, String name, String value, Duration lifetime) {
    send(name, value, path, lifetime);
  }

  public void remove(String name) {
    send(name, "", "/", Duration.ZERO);
  }

  private void send(String name, String value, String path, Duration lifetime) {
    exchange
        .response()
        .addCookie(
            Cookie.cookie(name, value)
                .setPath(path)
                .setMaxAge(lifetime.toSeconds())
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure("https".equals(exchange.request().scheme())));
  }
}
