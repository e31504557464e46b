package dev.mizan.sandbox.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

public final class RequestIds {
  public static final CharSequence HEADER = HttpHeaders.createOptimized("X-Request-Id");

  private static final Pattern SAFE_IN_A_LOG = Pattern.compile("[A-Za-z0-9._-]{1,64}");

  private RequestIds() {}

  /**
   * The request's id, which is the caller's own if that is well formed. It goes on the response.
   */
  public static String of(HttpServerRequest request) {
    String id = request.response().headers().get(HEADER);
    if (id == null) {
      id = request.getHeader(HEADER);
      if (id == null || !SAFE_IN_A_LOG.matcher(id).matches()) {
        id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
      }
      request.response().putHeader(HEADER, id);
    }
    return id;
  }
}
