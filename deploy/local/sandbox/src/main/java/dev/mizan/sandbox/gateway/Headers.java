package dev.mizan.sandbox.gateway;

import dev.mizan.sandbox.http.RequestIds;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.Set;

/** Which headers cross the gateway. */
final class Headers {
  private static final Set<String> OF_ONE_HOP =
      Set.of(
          "connection",
          "keep-alive",
          "proxy-authorization",
          "proxy-connection",
          "te",
          "trailer",
          "transfer-encoding",
          "upgrade",
          "http2-settings",
          "expect",
          "forwarded",
          "x-real-ip",
          "x-request-id");

  private Headers() {}

  /** Services trust what the gateway says of the caller, so the caller's own claims are dropped. */
  static void forward(HttpServerRequest request, MultiMap to) {
    relay(request.headers(), to);
    to.add(RequestIds.HEADER, RequestIds.of(request));
    to.add("X-Forwarded-For", request.remoteAddress().hostAddress());
    to.add("X-Forwarded-Proto", "http");
    String host = request.getHeader(HttpHeaders.HOST);
    if (host != null) {
      to.add("X-Forwarded-Host", host);
    }
  }

  static void relay(MultiMap from, MultiMap to) {
    from.forEach(
        (name, value) -> {
          String lower = name.toLowerCase(Locale.ROOT);
          if (!OF_ONE_HOP.contains(lower) && !lower.startsWith("x-forwarded-")) {
            to.add(name, value);
          }
        });
  }

  /** The declared length of the body, or -1. */
  static long length(MultiMap headers) {
    String length = headers.get(HttpHeaders.CONTENT_LENGTH);
    return length == null ? -1 : Long.parseLong(length.trim());
  }
}
