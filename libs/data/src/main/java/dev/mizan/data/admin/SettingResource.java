package dev.mizan.data.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.definition.Setting;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Warning;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import dev.mizan.web.json.Json;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/**
 * The routes of a {@link Setting}. A subclass carries an {@link AdminRole}.
 *
 * @param <X> the read-only fields shown beside it
 */
public abstract class SettingResource<T extends Body, X extends Record> {
  private final Admin admin;
  private final Setting<T> setting;
  private final X extras;

  protected SettingResource(Admin admin, Setting<T> setting, X extras) {
    this.admin = admin;
    this.setting = setting;
    this.extras = extras;
  }

  /** Throws where other definitions depend on what the change takes away. */
  protected void checkChange(T before, T after) {}

  @GET
  @Authenticated
  @Operation(summary = "Read the settings")
  public RestResponse<Ok<Shown<T, X>>> read() {
    admin.authoriseFor(this);
    admin.registry().catchUp();
    return new Shown<>(setting.current(), extras).read();
  }

  @PATCH
  @Authenticated
  @Operation(summary = "Change some settings, with a JSON merge patch")
  @Refuses("409 CONFLICT")
  public RestResponse<Written<Shown<T, X>>> patch(
      @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    String author = admin.authoriseFor(this);
    JsonNode patch = body.json();
    Stored<T> updated =
        setting.update(
            present -> {
              Versions.check(ifMatch, present.version());
              T after =
                  admin.patch(
                      present.value(),
                      patch,
                      setting.definitions().kind().type(),
                      extras.getClass());
              checkChange(present.value(), after);
              return after;
            },
            author);
    List<Warning> warnings =
        Json.tree(extras).properties().stream()
            .filter(
                shown ->
                    patch.hasNonNull(shown.getKey())
                        && !shown.getValue().equals(patch.get(shown.getKey())))
            .map(shown -> Warning.ignored(shown.getKey(), "here, since the deployment sets it"))
            .toList();
    return new Shown<>(updated, extras).written(Response.Status.OK, warnings);
  }

  @GET
  @Path("/history")
  @Authenticated
  @Operation(summary = "List who changed the settings and when, newest first")
  @QueryOf(PageQuery.class)
  public Listing<HistoryEntry<T>> history(UriInfo uri) {
    admin.authoriseFor(this);
    return HistoryEntry.page(
        setting.definitions(), Setting.ID, admin.query(uri, PageQuery.class), setting.original());
  }
}
