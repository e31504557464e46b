package dev.mizan.data.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.store.Batches;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Warning;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/**
 * The routes that every kind of definition has, however its ids are chosen.
 *
 * <p>A subclass carries an {@link AdminRole}, which each route checks before it reads the request.
 *
 * @param <X> the read-only fields shown beside a definition, such as its usage
 */
@Produces(MediaType.APPLICATION_JSON)
public abstract class StoredResource<T extends Body, X extends Record> {
  protected final Admin admin;
  protected final Definitions<T> definitions;
  private final Class<X> extrasType;

  public record Deleted(String id, boolean deleted) {}

  protected StoredResource(Admin admin, Definitions<T> definitions, Class<X> extrasType) {
    this.admin = admin;
    this.definitions = definitions;
    this.extrasType = extrasType;
  }

  /** Reads the extras of a whole page at once, and returns a way to get each one's. */
  protected abstract Function<Stored<T>, X> extras(List<Stored<T>> page);

  /** What {@code q} searches. */
  protected abstract Stream<@Nullable String> searchable(Stored<T> stored);

  protected abstract boolean isActive(T value);

  protected Position position(Stored<T> stored) {
    return Position.newestFirst(stored, 0);
  }

  /** About one that has just been written. */
  protected List<Warning> warnings(Shown<T, X> written) {
    return List.of();
  }

  /** About what has just been replaced, or deleted where {@code after} is null. */
  protected List<Warning> warningsOnLeaving(T before, @Nullable T after) {
    return List.of();
  }

  /** For what was stored beside a definition. */
  protected void deleted(String id) {}

  /**
   * Throws where a definition does not fit among the others of its kind. A new one's id is empty.
   */
  protected void checkAmongOthers(String id, T value) {}

  /** Throws where other definitions would give more without this one. */
  protected void checkDeletion(Stored<T> present) {}

  protected int defaultLimit() {
    return Listing.DEFAULT_LIMIT;
  }

  @GET
  @Authenticated
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "List")
  @QueryOf(AdminQuery.class)
  public Listing<Shown<T, X>> list(UriInfo uri) {
    authorise();
    AdminQuery query = admin.query(uri, AdminQuery.class);
    int limit = Objects.requireNonNullElse(query.limit(), defaultLimit());
    Listing<Stored<T>> page = Position.page(matching(query), this::position, query.cursor(), limit);
    Function<Stored<T>, X> extras = extras(page.data());
    return page.map(stored -> new Shown<>(stored, extras.apply(stored)));
  }

  @GET
  @Path("/{id}")
  @Authenticated
  @Operation(summary = "Read")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public RestResponse<Ok<Shown<T, X>>> read(@RestPath String id) {
    authorise();
    return show(definitions.require(id)).read();
  }

  @PATCH
  @Path("/{id}")
  @Authenticated
  @Operation(summary = "Change some fields, with a JSON merge patch")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public RestResponse<Written<Shown<T, X>>> patch(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, RawBody body) {
    String author = authorise();
    JsonNode patch = body.json();
    return update(
        id,
        ifMatch,
        present -> admin.patch(present.value(), patch, definitions.kind().type(), extrasType),
        author);
  }

  @DELETE
  @Path("/{id}")
  @Authenticated
  @Operation(summary = "Delete")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public Written<Deleted> delete(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch) {
    AtomicReference<@Nullable T> replaced = new AtomicReference<>();
    definitions.delete(
        id,
        present -> {
          replaced.set(ifCurrent(present, ifMatch));
          checkDeletion(present);
        },
        authorise());
    deleted(id);
    T before = replaced.get();
    return Written.of(
        new Deleted(id, true), before == null ? List.of() : warningsOnLeaving(before, null));
  }

  @GET
  @Path("/{id}/history")
  @Authenticated
  @Operation(summary = "List who changed it and when, newest first, even after its deletion")
  @QueryOf(PageQuery.class)
  @Refuses("404 NOT_FOUND")
  public Listing<HistoryEntry<T>> history(@RestPath String id, UriInfo uri) {
    authorise();
    return HistoryEntry.page(definitions, id, admin.query(uri, PageQuery.class), null);
  }

  /** The caller's {@code sub}, or a 403. */
  protected final String authorise() {
    return admin.authoriseFor(this);
  }

  protected final T bind(RawBody body) {
    return admin.bind(body.json(), definitions.kind().type(), extrasType);
  }

  /** All that the query's filters let through, in the list's order, for an export. */
  public final Stream<Shown<T, X>> all(AdminQuery query) {
    List<Stored<T>> sorted =
        matching(query).sorted(Comparator.comparing(this::position, Position.ORDER)).toList();
    return Batches.of(sorted, Listing.MAX_LIMIT).stream()
        .flatMap(
            page -> {
              Function<Stored<T>, X> extras = extras(page);
              return page.stream().map(stored -> new Shown<>(stored, extras.apply(stored)));
            });
  }

  /** All that the query's filters let through, in no order. */
  protected final Stream<Stored<T>> matching(AdminQuery query) {
    admin.registry().catchUp();
    Search search = new Search(query.q());
    Boolean active = query.isActive();
    return definitions.snapshot().values().stream()
        .filter(stored -> active == null || active == isActive(stored.value()))
        .filter(stored -> search.finds(searchable(stored)));
  }

  protected final RestResponse<Written<Shown<T, X>>> update(
      String id, @Nullable String ifMatch, Function<Stored<T>, T> edit, String author) {
    AtomicReference<@Nullable T> replaced = new AtomicReference<>();
    Shown<T, X> updated =
        show(
            definitions.update(
                id,
                present -> {
                  replaced.set(ifCurrent(present, ifMatch));
                  T edited = edit.apply(present);
                  checkAmongOthers(id, edited);
                  return edited;
                },
                author));
    List<Warning> warnings = new ArrayList<>(warnings(updated));
    warnings.addAll(
        warningsOnLeaving(Objects.requireNonNull(replaced.get()), updated.stored().value()));
    return updated.written(Response.Status.OK, warnings);
  }

  private T ifCurrent(Stored<T> present, @Nullable String ifMatch) {
    Versions.check(ifMatch, present.version());
    return present.value();
  }

  protected final Shown<T, X> show(Stored<T> stored) {
    return new Shown<>(stored, extras(List.of(stored)).apply(stored));
  }
}
