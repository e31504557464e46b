package dev.mizan.web.api;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.binding.Shape;
import dev.mizan.web.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes records of JSON bodies: a {@link Body} from a user, or a plain one from another service.
 */
@Singleton
public record RecordBodies(Binder binder) {

  /** Reads a request that is not Jakarta REST's, without blocking. */
  public <T> Uni<T> read(HttpServerRequest request, Class<T> type) {
    return Uni.createFrom()
        .emitter(
            result -> {
              Buffer body = Buffer.buffer();
              request
                  .exceptionHandler(failure -> result.fail(new IOException(failure)))
                  .handler(
                      chunk -> {
                        if (body.length() + chunk.length() > BodyLimit.JSON.bytes()) {
                          result.fail(BodyLimit.JSON.refusal());
                        } else {
                          body.appendBuffer(chunk);
                        }
                      })
                  .endHandler(
                      ended -> {
                        try {
                          result.complete(type.cast(of(new RawBody(body.getBytes()), type, type)));
                        } catch (IOException | RuntimeException unreadable) {
                          result.fail(unreadable);
                        }
                      })
                  .resume();
            });
  }

  Object of(RawBody body, Class<?> type, Type generic) throws IOException {
    return Body.class.isAssignableFrom(type)
        ? binder.bind(body.json(), type.asSubclass(Body.class))
        : whole(Json.MAPPER.readValue(body.bytes(), Json.MAPPER.constructType(generic)));
  }

  private static Object whole(@Nullable Object record) {
    if (record == null) {
      throw new InvalidInput("body", "must be a JSON object");
    }
    Problems problems = new Problems();
    for (Shape.Field field : Shape.of(record.getClass()).fields()) {
      if (field.required() && field.valueIn(record) == null) {
        problems.add(field.name(), ProblemCode.REQUIRED.of("is required"));
      }
    }
    problems.throwIfAny();
    return record;
  }
}
