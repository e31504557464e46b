package dev.mizan.data.admin;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Stored;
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

  /** May show what is never shown again. */
  protected Shown<T, X> showCreated(Stored<T> stored) {
    return show(stored);
  }

  @POST
  @Authenticated
  @ResponseStatus(201)
  @Operation(summary = "Create")
  @Refuses("409 CONFLICT")
  public RestResponse<Written<Shown<T, X>>> create(RawBody body) {
    String author = authorise();
    T value = bind(body);
    checkAmongOthers("", value);
    Shown<T, X> created = showCreated(definitions.create(value, author));
    return created.written(Response.Status.CREATED, warnings(created));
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
