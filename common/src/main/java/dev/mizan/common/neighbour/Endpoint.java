package dev.mizan.common.neighbour;

import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;

/** One replica of a neighbour, and how it has been answering. */
final class Endpoint {
  private static final long SHUNNED_NANOS = Duration.ofSeconds(2).toNanos();

  private final URI base;
  private volatile long answeredAt = System.nanoTime() - Duration.ofDays(1).toNanos();
  private volatile long failedAt = answeredAt;

  Endpoint(URI base) {
    this.base = base;
  }

  RequestOptions request(String path) {
    boolean secure = "https".equals(base.getScheme());
    return new RequestOptions()
        .setSsl(secure)
        .setHost(base.getHost())
        .setPort(base.getPort() >= 0 ? base.getPort() : secure ? 443 : 80)
        .setURI(path);
  }

  void answered() {
    answeredAt = System.nanoTime();
  }

  /** Returns whether this is news. */
  boolean failed() {
    boolean news = !isShunned();
    failedAt = System.nanoTime();
    return news;
  }

  boolean answeredWithin(Duration span) {
    return System.nanoTime() - answeredAt < span.toNanos();
  }

  boolean isShunned() {
    return System.nanoTime() - failedAt < SHUNNED_NANOS;
  }
}
