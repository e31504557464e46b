package dev.mizan.common.neighbour;

import dev.mizan.common.api.ApiError;
import dev.mizan.common.api.RequestId;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One call to a neighbour, with its retries and its time-out. A replica that is busy but still
 * answers other calls, or says that it is ready, gets more time, so a rush is not mistaken for an
 * outage; a silent one does not.
 */
final class Call {
  private static final Logger LOG = Logger.getLogger(Call.class);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);
  private static final long RECHECK_MILLIS = 100;

  record Request(HttpMethod method, String path, Buffer body, String requestId) {}

  private final Neighbour neighbour;
  private final Neighbour.Line line;
  private final Request request;
  private final UniEmitter<? super Buffer> result;
  private final Context context;
  private final long startedAt = System.nanoTime();
  private final AtomicBoolean finished = new AtomicBoolean();
  private volatile Endpoint replica;
  private volatile @Nullable HttpClientRequest inFlight;
  private volatile long timer;

  Call(
      Neighbour neighbour,
      Neighbour.Line line,
      Request request,
      UniEmitter<? super Buffer> result) {
    this.neighbour = neighbour;
    this.line = line;
    this.request = request;
    this.result = result;
    context = line.vertx().getOrCreateContext();
    replica = neighbour.pick();
  }

  void start() {
    timer = line.vertx().setTimer(line.timeout().toMillis() / 2, ignored -> checkProgress());
    // One more try than there are replicas covers a kept connection that its far end has closed.
    attempt(neighbour.replicaCount());
  }

  private void attempt(int retries) {
    Thread caller = Thread.currentThread();
    line.token()
        .authorization()
        .subscribe()
        .with(
            authorization -> {
              if (Thread.currentThread().equals(caller)) {
                send(authorization, retries);
              } else {
                context.runOnContext(ignored -> send(authorization, retries));
              }
            },
            failure -> {
              LOG.warnf("No service token: %s", failure.toString());
              context.runOnContext(ignored -> giveUp("The token issuer"));
            });
  }

  private void send(String authorization, int retries) {
    line.connections()
        .client()
        .request(
            replica
                .request(request.path())
                .setMethod(request.method())
                .putHeader("Authorization", authorization)
                .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                .putHeader(RequestId.HEADER, request.requestId()))
        .compose(
            opened -> {
              inFlight = opened;
              if (finished.get()) {
                opened.reset();
              }
              return opened
                  .send(request.body())
                  .compose(response -> response.body().map(body -> accepted(response, body)));
            })
        .onComplete(this::succeed, failure -> retryOrGiveUp(failure, retries));
  }

  private Buffer accepted(HttpClientResponse response, Buffer body) {
    if (response.statusCode() == 401) {
      line.token().discard();
    }
    if (response.statusCode() >= 300) {
      throw new IllegalStateException("status " + response.statusCode() + ", " + body);
    }
    return body;
  }

  private void succeed(Buffer body) {
    replica.answered();
    if (finished.compareAndSet(false, true)) {
      line.vertx().cancelTimer(timer);
      result.complete(body);
    }
  }

  private void retryOrGiveUp(Throwable failure, int retries) {
    if (finished.get()) {
      return;
    }
    noteFailure(String.valueOf(failure.getMessage()));
    if (retries > 0) {
      replica = neighbour.pick();
      attempt(retries - 1);
    } else {
      giveUp(neighbour.name());
    }
  }

  private void checkProgress() {
    if (finished.get()) {
      return;
    }
    long waited = System.nanoTime() - startedAt;
    if (waited < line.timeout().toNanos()
        || (replica.answeredWithin(line.timeout()) && waited < LONGEST_WAIT.toNanos())) {
      replica.probeIfQuiet(line);
      timer = line.vertx().setTimer(RECHECK_MILLIS, ignored -> checkProgress());
      return;
    }
    noteFailure("no answer in time");
    giveUp(neighbour.name());
    HttpClientRequest abandoned = inFlight;
    if (abandoned != null) {
      abandoned.reset();
    }
  }

  private void noteFailure(String cause) {
    if (replica.failed()) {
      LOG.warnf("%s failed on %s: %s", neighbour.name(), request.path(), cause);
    }
  }

  private void giveUp(String part) {
    if (finished.compareAndSet(false, true)) {
      line.vertx().cancelTimer(timer);
      result.fail(ApiError.unavailable(part));
    }
  }
}
