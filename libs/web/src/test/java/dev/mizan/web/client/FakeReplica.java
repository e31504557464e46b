package dev.mizan.web.client;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;

/** A server on loopback that answers every call with its name, or misbehaves as it is told. */
final class FakeReplica {
  enum State {
    WELL,
    /** Takes calls and leaves them waiting, and says that it is not ready. */
    STARTING,
    /** Takes calls and leaves them waiting, and says that it is ready. */
    BUSY,
    FROZEN,
    GONE
  }

  final AtomicInteger calls = new AtomicInteger();
  final AtomicInteger probes = new AtomicInteger();
  final URI url;
  volatile State state = State.WELL;
  volatile String shop;
  volatile int status = 200;

  private final String name;
  private volatile HttpServerRequest waiting;

  FakeReplica(Vertx vertx, String name) {
    this.name = name;
    int port =
        vertx
            .createHttpServer()
            .requestHandler(this::receive)
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();
    url = URI.create("http://127.0.0.1:" + port);
  }

  void answerTheWaitingCall() {
    answer(waiting);
  }

  private void receive(HttpServerRequest request) {
    State now = state;
    boolean probe = request.path().equals("/q/health/ready");
    (probe ? probes : calls).incrementAndGet();
    if (now == State.GONE) {
      request.connection().close();
    } else if (probe && now != State.FROZEN) {
      request.response().setStatusCode(now == State.STARTING ? 503 : 200).end();
    } else if (now == State.WELL) {
      answer(request);
    } else {
      waiting = request;
    }
  }

  private void answer(HttpServerRequest request) {
    if (shop != null) {
      request.response().putHeader(ShopHeader.NAME, shop);
    }
    request.response().setStatusCode(status).end('"' + name + '"');
  }
}
