package dev.mizan.common.neighbour;

import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.RequestOptions;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** One replica of a neighbour, and how it has been answering. */
final class Endpoint {
  private static final long SHUNNED_NANOS = Duration.ofSeconds(2).toNanos();

  private final URI base;
  private final AtomicBoolean probing = new AtomicBoolean();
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

  /** A replica that has just started may take seconds over its first calls, and yet be well. */
  void probeIfQuiet(Neighbour.Line line) {
    if (answeredWithin(line.timeout().dividedBy(4)) || !probing.compareAndSet(false, true)) {
      return;
    }
    line.connections()
        .client()
        .request(request("/q/health/ready").setIdleTimeout(line.timeout().toMillis()))
        .compose(HttpClientRequest::send)
        .onComplete(
            outcome -> {
              probing.set(false);
              if (outcome.succeeded() && outcome.result().statusCode() == 200) {
                answered();
              }
            });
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
