package dev.mizan.sandbox.issuer;

import dev.mizan.sandbox.http.Replies;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads what is sent to the issuer, and answers by itself where that is unreadable. */
final class Forms {
  private static final int LARGEST_BODY = 64 << 10;

  private Forms() {}

  static void posted(HttpServerRequest request, Consumer<String> then) {
    if (!request.method().equals(HttpMethod.POST)) {
      request.response().putHeader("Allow", "POST");
      Replies.failure(request, 405, "METHOD_NOT_ALLOWED", "This route takes a POST", null);
      return;
    }
    Buffer body = Buffer.buffer();
    request.handler(
        chunk -> {
          if (body.length() <= LARGEST_BODY) {
            body.appendBuffer(chunk);
          }
        });
    request.endHandler(
        end -> {
          if (body.length() > LARGEST_BODY) {
            Replies.tooLarge(request, "A request for a token may take at most 64 KiB");
          } else {
            then.accept(body.toString(StandardCharsets.UTF_8));
          }
        });
  }

  static Optional<Map<String, String>> query(HttpServerRequest request) {
    return fields(request, Objects.requireNonNullElse(request.query(), ""));
  }

  static Optional<Map<String, String>> fields(HttpServerRequest request, String encoded) {
    try {
      Map<String, String> fields = new HashMap<>();
      new QueryStringDecoder(encoded, false)
          .parameters()
          .forEach((name, values) -> fields.put(name, values.get(0)));
      return Optional.of(fields);
    } catch (IllegalArgumentException e) {
      Replies.invalid(request, "parameters", "have a percent sign that starts no escape");
      return Optional.empty();
    }
  }
}
