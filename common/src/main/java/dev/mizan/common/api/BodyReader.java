package dev.mizan.common.api;

import dev.mizan.common.input.Binder;
import dev.mizan.common.input.Body;
import dev.mizan.common.input.InvalidInput;
import dev.mizan.common.input.Problems;
import dev.mizan.common.input.Shape;
import dev.mizan.common.json.Json;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads every JSON body, within its limit and whatever the Content-Type says: a {@link RawBody}, a
 * {@link Body} from a user, or a plain record from another service.
 */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class BodyReader implements MessageBodyReader<Object> {
  private final Binder binder;
  private final LargeBodies largeBodies;

  BodyReader(Binder binder, LargeBodies largeBodies) {
    this.binder = binder;
    this.largeBodies = largeBodies;
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == RawBody.class || type.isRecord();
  }

  @Override
  public Object readFrom(
      Class<Object> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream stream)
      throws IOException {
    RawBody body = largeBodies.read(stream);
    if (Body.class.isAssignableFrom(type)) {
      return binder.bind(body.json(), type.asSubclass(Body.class));
    }
    return type.isRecord()
        ? whole(Json.MAPPER.readValue(body.bytes(), Json.MAPPER.constructType(generic)))
        : body;
  }

  private static Object whole(@Nullable Object record) {
    if (record == null) {
      throw new InvalidInput("body", "must be a JSON object");
    }
    Problems problems = new Problems();
    for (Shape.Field field : Shape.of(record.getClass()).fields()) {
      if (field.required() && field.valueIn(record) == null) {
        problems.add(field.name(), "is required");
      }
    }
    problems.throwIfAny();
    return record;
  }
}
