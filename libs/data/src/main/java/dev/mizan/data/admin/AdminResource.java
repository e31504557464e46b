package dev.mizan.data.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.data.idempotency.Replay;
import dev.mizan.engine.input.Body;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The usual routes of a kind whose ids Mizan chooses. */
public abstract class AdminResource<T extends Body, X extends Record> extends StoredResource<T, X> {

  protected AdminResource(Admin admin, Definitions<T> definitions, Class<X> extrasType) {
    super(admin, definitions, extrasType);
  }

  /**
   * The secret that only the answer to its creation shows, which is not stored with that answer.
   */
  protected Shown<T, X> withSecret(Shown<T, X> created) {
    return created;
  }

  /** The same, for an answer that is given again. */
  protected void restoreSecret(ObjectNode created) {}

  @POST
  @Authenticated
  @ResponseStatus(201)
  @Operation(summary = "Create")
  @Refuses("409 CONFLICT")
  public RestResponse<Written<Shown<T, X>>> create(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    String author = authorise();
    T value = bind(body);
    try {
      Written<Shown<T, X>> answer =
          admin
              .idempotency()
              .once(
                  new KeyedRequest(key, author, "create " + definitions.kind().name(), value),
                  201,
                  operation -> {
                    Shown<T, X> created =
                        show(
                            operation.resumed() && definitions.exists(operation.id())
                                ? definitions.require(operation.id())
                                : store(operation.id(), value, author));
                    return Written.of(created, warnings(created));
                  });
      return withSecret(answer.data()).written(Response.Status.CREATED, answer.warnings());
    } catch (Replay replay) {
      throw replay.amended(answer -> restoreSecret(answer.withObjectProperty("data")));
    }
  }

  private Stored<T> store(String id, T value, String author) {
    checkAmongOthers("", value);
    return definitions.save(id, present -> value, author);
  }

  @PUT
  @Path("/{id}")
  @Authenticated
  @Operation(summary = "Replace")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public RestResponse<Written<Shown<T, X>>> replace(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    String author = authorise();
    return update(id, ifMatch, present -> replacing(present, body), author);
  }

  /** What a PUT of this body makes of the present one. */
  protected T replacing(Stored<T> present, RawBody body) {
    return bind(body);
  }
}
