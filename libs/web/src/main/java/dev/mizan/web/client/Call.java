package dev.mizan.web.client;

import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Failures;
import dev.mizan.web.api.RequestId;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One call to another service, with its retries and its time-out. A replica that is busy but still
 * answers other calls, or says that it is ready, gets more time, so a rush is not mistaken for an
 * outage. A silent one is left for another that answers.
 */
final class Call {
  private static final Logger LOG = Logger.getLogger(Call.class);
  static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

  /** The second covers a kept connection that its far end has closed. */
  private static final int TRIES_OF_A_REPLICA = 2;

  /** A replica that answers with one of these is well, and other calls still go to it. */
  private static final Set<Integer> ABOUT_THE_REQUEST = Set.of(400, 409, 413, 422, 500);

  private static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refused(int status, Buffer body) {
      super("status " + status + ", " + body, null, false, false);
      this.status = status;
    }
  }

  record Request(HttpMethod method, String path, Buffer body, String requestId) {}

  private final ServiceClient client;
  private final ServiceClient.Line line;
  private final Request request;
  private final UniEmitter<? super Buffer> result;
  private final Context context;
  private final List<Endpoint> replicas;
  private final long startedAt = System.nanoTime();
  private final AtomicBoolean finished = new AtomicBoolean();
  private volatile Attempt current;
  private volatile long timer;

  Call(
      ServiceClient client,
      List<Endpoint> replicas,
      ServiceClient.Line line,
      Request request,
      UniEmitter<? super Buffer> result) {
    this.client = client;
    this.line = line;
    this.request = request;
    this.result = result;
    context = line.vertx().getOrCreateContext();
    this.replicas = replicas;
    current = new Attempt(0);
  }

  void start() {
    checkProgressSoon();
    current.start();
  }

  private void checkProgressSoon() {
    timer =
        line.vertx().setTimer(SilenceTimer.BETWEEN_LOOKS.toMillis(), ignored -> checkProgress());
  }

  private void checkProgress() {
    if (finished.get()) {
      return;
    }
    Attempt attempt = current;
    Duration silence = attempt.silenceTimer.of(attempt.replica);
    boolean overdue =
        System.nanoTime() - startedAt > Math.max(LONGEST_WAIT.toNanos(), line.timeout().toNanos());
    if (overdue || silence.compareTo(line.timeout()) >= 0) {
      attempt.noteFailure("no answer in time");
      // Only to one that answers: waiting on each silent replica in turn would put off the 503.
      moveOn(other -> !overdue && other.answeredWithin(line.timeout().dividedBy(2)));
      attempt.abandon();
    } else if (silence.compareTo(line.timeout().dividedBy(4)) >= 0) {
      replicas.forEach(replica -> replica.probeIfQuiet(line));
    }
    if (!finished.get()) {
      checkProgressSoon();
    }
  }

  private void moveOn(Predicate<Endpoint> worthTrying) {
    for (int next = current.number + 1; next < TRIES_OF_A_REPLICA * replicas.size(); next++) {
      Attempt attempt = new Attempt(next);
      if (worthTrying.test(attempt.replica)) {
        current = attempt;
        attempt.start();
        return;
      }
    }
    giveUp(ApiError.unavailable(client.name()));
  }

  private void giveUp(ApiError error) {
    if (finish()) {
      result.fail(error);
    }
  }

  /** Returns whether the call was still open. */
  private boolean finish() {
    line.vertx().cancelTimer(timer);
    return finished.compareAndSet(false, true);
  }

  /** The request, sent once to one replica. */
  private final class Attempt {
    private final int number;
    private final Endpoint replica;
    private final SilenceTimer silenceTimer = new SilenceTimer();
    private volatile @Nullable HttpClientRequest inFlight;

    Attempt(int number) {
      this.number = number;
      replica = replicas.get(number % replicas.size());
    }

    void start() {
      Thread caller = Thread.currentThread();
      line.token()
          .authorization()
          .subscribe()
          .with(
              authorization -> {
                if (Thread.currentThread().equals(caller)) {
                  send(authorization);
                } else {
                  context.runOnContext(ignored -> send(authorization));
                }
              },
              failure -> {
                LOG.warnf("No service token: %s", failure.toString());
                context.runOnContext(ignored -> giveUp(ApiError.unavailable("The token issuer")));
              });
    }

    void abandon() {
      HttpClientRequest sent = inFlight;
      if (sent != null) {
        sent.reset();
      }
    }

    void noteFailure(String cause) {
      if (replica.failed()) {
        LOG.warnf("%s failed on %s: %s", client.name(), request.path(), cause);
      }
    }

    private boolean isAwaited() {
      return current == this && !finished.get();
    }

    private void send(String authorization) {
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
                if (!isAwaited()) {
                  abandon();
                }
                return opened
                    .send(request.body())
                    .compose(response -> response.body().map(body -> accepted(response, body)));
              })
          .onComplete(this::succeed, this::fail);
    }

    private Buffer accepted(HttpClientResponse response, Buffer body) {
      if (response.statusCode() == 401) {
        line.token().discard();
      }
      if (response.statusCode() >= 300) {
        throw new Refused(response.statusCode(), body);
      }
      line.shop().check(client.name(), response.getHeader(ShopHeader.NAME));
      return body;
    }

    private void succeed(Buffer body) {
      replica.answered();
      if (finish()) {
        result.complete(body);
      }
    }

    private void fail(Throwable failure) {
      if (!isAwaited()) {
        return;
      }
      if (failure instanceof Refused refused && ABOUT_THE_REQUEST.contains(refused.status)) {
        replica.answered();
        follow(refused);
      } else {
        noteFailure(String.valueOf(failure.getMessage()));
        moveOn(any -> true);
      }
    }

    private void follow(Refused refused) {
      LOG.warnf("%s refused %s: %s", client.name(), request.path(), refused.getMessage());
      // A 409 is a lost race. A 500 may be this replica's own fault, so one other is asked.
      if (refused.status == 409 || (refused.status == 500 && number == 0 && replicas.size() > 1)) {
        moveOn(any -> true);
      } else if (refused.status == 413) {
        giveUp(ApiError.tooLarge(client.name() + " cannot take a request of this size"));
      } else {
        giveUp(Failures.internalError(client.name()));
      }
    }
  }
}
