package dev.mizan.common.api;

import dev.mizan.common.input.Binder;
import dev.mizan.common.input.Body;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Lets a route take a {@link Body} record or a {@link RawBody}, whatever the Content-Type says. */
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
    return type == RawBody.class || Body.class.isAssignableFrom(type);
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
    return Body.class.isAssignableFrom(type)
        ? binder.bind(body.json(), type.asSubclass(Body.class))
        : body;
  }
}
