package dev.mizan.data.idempotency;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.web.json.Json;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** The first answer again. It is thrown, so that a route keeps its own return type. */
public final class Replay extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final byte[] json;

  Replay(int status, byte[] json) {
    super(null, null, false, false);
    this.status = status;
    this.json = json;
  }

  /** For an answer with a secret, which is kept elsewhere. */
  public Replay amended(Consumer<ObjectNode> edit) {
    ObjectNode answer = Json.read(new String(json, StandardCharsets.UTF_8), ObjectNode.class);
    edit.accept(answer);
    return new Replay(status, Json.write(answer).getBytes(StandardCharsets.UTF_8));
  }

  int status() {
    return status;
  }

  byte[] json() {
    return json;
  }

  @Provider
  public static final class Mapper implements ExceptionMapper<Replay> {
    @Override
    public Response toResponse(Replay replay) {
      return Response.status(replay.status())
          .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
          .header("Idempotent-Replayed", "true")
          .entity(replay.json())
          .build();
    }
  }
}
