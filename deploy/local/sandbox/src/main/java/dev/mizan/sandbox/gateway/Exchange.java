package dev.mizan.sandbox.gateway;

import dev.mizan.sandbox.http.Replies;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries one request to a service, and its answer back. Small bodies travel in one write, and
 * large ones are streamed. Another replica is tried only where that cannot do the work twice.
 */
final class Exchange {
  private static final int SMALL_BODY = 64 << 10;
  private static final int MIB = 1 << 20;
  private static final Set<String> POSTS_THAT_CHANGE_NOTHING =
      Set.of(
          "/api/v1/checkout/quote",
          "/api/v1/pricing/cart",
          "/api/v1/pricing/quote",
          "/api/v1/integration/quote");

  private final HttpServerRequest request;
  private final HttpClient client;
  private final String service;
  private final Iterator<Replica> replicas;
  private final String path;

  /** The whole body, unless it is streamed. */
  private @Nullable Buffer body;

  Exchange(HttpServerRequest request, HttpClient client, Upstream upstream, String path) {
    this.request = request;
    this.client = client;
    this.service = upstream.service();
    this.replicas = upstream.inTurn().iterator();
    this.path = path;
  }

  void start() {
    long length = Headers.length(request.headers());
    boolean chunked = request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
    if (length > SMALL_BODY && refusedForSize(length)) {
      return;
    }
    if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)) {
      request.response().writeContinue();
    }
    if (chunked || length > SMALL_BODY) {
      request.pause();
      tryNextReplica();
    } else {
      request
          .body()
          .onSuccess(
              whole -> {
                body = whole;
                tryNextReplica();
              });
    }
  }

  /** A service would refuse it too, but may hang up while the caller is still sending. */
  private boolean refusedForSize(long length) {
    String type = String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE));
    if (type.contains("json") && length > 4 * MIB) {
      Replies.tooLarge(request, "A JSON body may take at most 4 MiB");
    } else if (type.contains("csv") && length > 100 * MIB) {
      Replies.tooLarge(request, "A CSV upload may take at most 100 MiB");
    }
    return request.response().ended();
  }

  private void tryNextReplica() {
    if (!replicas.hasNext()) {
      fail(service + " is down");
      return;
    }
    String uri = request.query() == null ? path : path + "?" + request.query();
    client
        .request(request.method(), replicas.next().port(), Gateway.HOST, uri)
        .onComplete(this::send, refused -> tryNextReplica());
  }

  private void send(HttpClientRequest forwarded) {
    Headers.forward(request, forwarded.headers());
    // The future of the response reports the same failure.
    forwarded.exceptionHandler(failure -> {});
    forwarded.response().onComplete(this::relay, failure -> recover());
    if (body == null) {
      forwarded.setChunked(!forwarded.headers().contains(HttpHeaders.CONTENT_LENGTH));
      request.response().closeHandler(gone -> forwarded.reset());
      // An upload that broke off must not reach the service as a complete one.
      request.pipe().endOnFailure(false).to(forwarded).onFailure(failure -> request.resume());
    } else if (body.length() == 0) {
      forwarded.end();
    } else {
      forwarded.end(body);
    }
  }

  private void recover() {
    boolean changesNothing =
        request.method().equals(HttpMethod.GET) || POSTS_THAT_CHANGE_NOTHING.contains(path);
    if (body != null && changesNothing && replicas.hasNext()) {
      tryNextReplica();
    } else {
      fail(service + " did not answer");
    }
  }

  private void relay(HttpClientResponse answer) {
    if (answer.statusCode() == 503 && answer.getHeader(HttpHeaders.CONTENT_TYPE) == null) {
      // This is how a replica that is shutting down turns away work that it has not begun.
      if (body == null) {
        fail(service + " is shutting down");
      } else {
        tryNextReplica();
      }
      return;
    }
    long length = Headers.length(answer.headers());
    if (length >= 0 && length <= SMALL_BODY) {
      answer.body().onComplete(whole -> head(answer).end(whole), failure -> recover());
      return;
    }
    HttpServerResponse response = head(answer);
    if (answer.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
      response.setChunked(true);
    }
    Future<Void> relayed = answer.pipe().endOnFailure(false).to(response);
    relayed.onFailure(
        failure -> {
          answer.request().reset();
          request.connection().close();
        });
  }

  private HttpServerResponse head(HttpClientResponse answer) {
    HttpServerResponse response = request.response().setStatusCode(answer.statusCode());
    Headers.relay(answer.headers(), response.headers());
    return response;
  }

  private void fail(String message) {
    if (!request.isEnded()) {
      request.handler(null).resume();
    }
    if (!request.response().closed()) {
      Replies.unavailable(request, message);
    }
  }
}
