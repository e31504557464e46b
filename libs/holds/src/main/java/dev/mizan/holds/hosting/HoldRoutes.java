package dev.mizan.holds.hosting;

import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.ReleaseRequest;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.PoolReport;
import dev.mizan.holds.model.Share;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The internal routes that every service with holds has. A subclass at {@link #PATH} adds reserve.
 */
public abstract class HoldRoutes {
  public static final String PATH = "/internal/v1/holds";

  public record HoldView(
      String orderId, Hold.State state, List<Share> shares, @Nullable Record purpose, Instant at) {}

  private record Customer(String customerId) {}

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
    holds.follow(InvalidInput.required(request).orderId(), OrderOutcome.CANCELLED, null);
    return HoldAnswer.HELD;
  }

  @POST
  @Path("/erase")
  @RolesAllowed(Roles.SERVICE)
  public HoldAnswer erase(@Nullable Erasure request) {
    Erasure erasure = InvalidInput.required(request);
    holds.erase(erasure);
    forget(erasure.customerId(), erasure.alias());
    return HoldAnswer.HELD;
  }

  /** For what else the service knows of a customer who is erased. */
  protected void forget(String customerId, String alias) {}

  /** For an audit: every hold, by order id. */
  @GET
  @RolesAllowed(Roles.SERVICE)
  @QueryOf(PageQuery.class)
  public Listing<HoldView> holds(UriInfo uri) {
    return page(uri, holds::holdsAfter, Hold::orderId)
        .map(
            hold ->
                new HoldView(
                    hold.orderId(),
                    hold.state(),
                    hold.shares(),
                    hold.purpose() == null ? null : show(hold.purpose()),
                    hold.at()));
  }

  /** For an audit: every pool, by id. */
  @GET
  @Path("/pools")
  @RolesAllowed(Roles.SERVICE)
  @QueryOf(PageQuery.class)
  public Listing<PoolReport> pools(UriInfo uri) {
    return page(uri, holds::poolsAfter, PoolReport::pool);
  }

  /** A service that keeps a note with its holds shows it here. */
  protected Record show(Hold.Purpose purpose) {
    return new Customer(purpose.customerId());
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
