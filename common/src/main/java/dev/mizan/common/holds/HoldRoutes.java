package dev.mizan.common.holds;

import dev.mizan.common.access.Roles;
import dev.mizan.common.api.Cursor;
import dev.mizan.common.api.Listing;
import dev.mizan.common.api.PageQuery;
import dev.mizan.common.input.Binder;
import dev.mizan.common.input.InvalidInput;
import dev.mizan.common.order.Fate;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The internal routes that every service with holds has. A subclass at {@link #PATH} adds reserve.
 */
public abstract class HoldRoutes {
  public static final String PATH = "/internal/v1/holds";

  private record After(String id) {}

  private final Holds holds;
  private final Binder binder;

  protected HoldRoutes(Holds holds, Binder binder) {
    this.holds = holds;
    this.binder = binder;
  }

  @POST
  @Path("/release")
  @RolesAllowed(Roles.SERVICE)
  public HoldAnswer release(@Nullable ReleaseRequest request) {
    holds.follow(required(request).orderId(), Fate.CANCELLED, null);
    return HoldAnswer.HELD;
  }

  /** For an audit: every hold, by order id. */
  @GET
  @RolesAllowed(Roles.SERVICE)
  public Listing<Hold> holds(UriInfo uri) {
    return page(uri, holds::holdsAfter, Hold::orderId);
  }

  /** For an audit: every pool, by id. */
  @GET
  @Path("/pools")
  @RolesAllowed(Roles.SERVICE)
  public Listing<PoolReport> pools(UriInfo uri) {
    return page(uri, holds::poolsAfter, PoolReport::pool);
  }

  public static <T> T required(@Nullable T body) {
    if (body == null) {
      throw new InvalidInput("body", "is required");
    }
    return body;
  }

  private <T> Listing<T> page(
      UriInfo uri, BiFunction<String, Integer, List<T>> read, Function<T, String> idOf) {
    PageQuery query = binder.query(uri.getQueryParameters(), PageQuery.class);
    String cursor = query.cursor();
    String after = cursor == null ? "" : Cursor.read(cursor, After.class).id();
    return Listing.cut(
        read.apply(after, query.limit() + 1), query.limit(), row -> new After(idOf.apply(row)));
  }
}
