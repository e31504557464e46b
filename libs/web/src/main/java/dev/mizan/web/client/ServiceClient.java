package dev.mizan.web.client;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.RequestId;
import dev.mizan.web.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Another service's internal routes. A call may be sent twice, so each must be idempotent. A
 * refusal has to be a value in the answer. A service that is down fails a call as a 503, and one
 * that cannot handle this very request fails it as a 413 or a 500.
 */
public final class ServiceClient {
  /** Most fields of a promotion are null, and each would be written and parsed for every quote. */
  private static final ObjectMapper TERSE =
      Json.MAPPER
          .copy()
          .setDefaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS));

  record Line(
      Vertx vertx,
      Connections connections,
      ServiceToken token,
      ShopHeader shop,
      Duration timeout) {}

  private final String name;
  private final Replicas replicas;
  private final Line line;
  private final AtomicInteger turn = new AtomicInteger();

  ServiceClient(String name, Replicas replicas, Line line) {
    this.name = "The " + name + " service";
    this.replicas = replicas;
    this.line = line;
  }

  public <R> Uni<R> get(String path, Class<R> answer) {
    return send(HttpMethod.GET, path, Buffer.buffer(), answer);
  }

  public <R> Uni<R> post(String path, Object body, Class<R> answer) {
    return send(HttpMethod.POST, path, body instanceof Buffer ready ? ready : encode(body), answer);
  }

  /** A body made once, to post to several neighbours. */
  public static Buffer encode(Object body) {
    try {
      return Buffer.buffer(TERSE.writeValueAsBytes(body));
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private <R> Uni<R> send(HttpMethod method, String path, Buffer body, Class<R> answer) {
    Call.Request request = new Call.Request(method, path, body, RequestId.current());
    return replicas
        .current()
        .chain(known -> call(known, request))
        .map(bytes -> decode(bytes, answer));
  }

  private Uni<Buffer> call(List<Endpoint> known, Call.Request request) {
    return known.isEmpty()
        ? Uni.createFrom().failure(ApiError.unavailable(name))
        : Uni.createFrom()
            .emitter(result -> new Call(this, inTurn(known), line, request, result).start());
  }

  private static <R> R decode(Buffer bytes, Class<R> answer) {
    try {
      return Json.MAPPER.readValue(bytes.getBytes(), answer);
    } catch (IOException failure) {
      throw new IllegalStateException(
          "Another service's answer is not a "
              + answer.getSimpleName()
              + ": "
              + failure.getMessage());
    }
  }

  String name() {
    return name;
  }

  /** The order in which one call tries them: those that are well in turn, and then the shunned. */
  private List<Endpoint> inTurn(List<Endpoint> replicas) {
    if (replicas.size() == 1) {
      return replicas;
    }
    int first = turn.getAndIncrement();
    List<Endpoint> order = new ArrayList<>(replicas.size());
    int well = 0;
    for (int i = 0; i < replicas.size(); i++) {
      Endpoint replica = replicas.get(Math.floorMod(first + i, replicas.size()));
      if (replica.isShunned()) {
        replica.probeIfQuiet(line);
        order.add(replica);
      } else {
        order.add(well++, replica);
      }
    }
    return order;
  }
}
