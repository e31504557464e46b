package dev.mizan.data.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The usual routes of a kind whose ids the shop chooses. */
public abstract class NamedResource<T extends Body> extends StoredResource<T, Shown.NoExtras> {

  protected NamedResource(Admin admin, Definitions<T> definitions) {
    super(admin, definitions, Shown.NoExtras.class);
  }

  @PUT
  @Path("/{id}")
  @Authenticated
  @Operation(summary = "Create or replace")
  @Refuses("409 CONFLICT")
  public RestResponse<Written<Shown<T, Shown.NoExtras>>> put(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    String author = authorise();
    Problems problems = new Problems();
    problems.attempt("id", () -> ShopIds.check(id));
    JsonNode json = body.json();
    T sent = admin.bind(json, definitions.kind().type(), Shown.NoExtras.class, problems);
    problems.throwIfAny();
    checkAmongOthers(id, sent);
    Stored<T> saved =
        definitions.save(
            id,
            present -> {
              Versions.check(ifMatch, present == null ? 0 : present.version());
              return present == null ? sent : replacing(present.value(), sent, json);
            },
            author);
    Shown<T, Shown.NoExtras> shown = show(saved);
    return shown.written(Response.Status.OK, warnings(shown));
  }

  /** What was sent in this body, with what it must keep of the present one. */
  protected T replacing(T present, T sent, JsonNode body) {
    return sent;
  }

  @Override
  protected Function<Stored<T>, Shown.NoExtras> extras(List<Stored<T>> page) {
    return stored -> new Shown.NoExtras();
  }

  @Override
  protected boolean isActive(T value) {
    return true;
  }

  @Override
  protected Position position(Stored<T> stored) {
    return Position.byId(stored.id());
  }
}
