package dev.mizan.gifts.stock;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.HistoryEntry;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.holds.store.Supplies;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.LongUnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/gift-stock")
@RolesAllowed(Roles.PROMOS_WRITE)
@Tag(name = "Gift stock")
public class StockResource {

  public record StockQuery(
      @ShopId @Nullable String productId,
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body {}

  private record After(String pool) {}

  private record Below(long version) {}

  private final Supplies supplies;
  private final Admin admin;
  private final WriteWarnings writeWarnings;
  private final Callers callers;
  private final Idempotency idempotency;

  StockResource(
      MongoDatabase database,
      Clock clock,
      Admin admin,
      WriteWarnings writeWarnings,
      Callers callers,
      Idempotency idempotency) {
    this.supplies = new Supplies(database, clock);
    this.admin = admin;
    this.writeWarnings = writeWarnings;
    this.callers = callers;
    this.idempotency = idempotency;
  }

  @GET
  @Operation(summary = "List the stock of all gifts, or of one product")
  @QueryOf(StockQuery.class)
  public Listing<GiftStock> list(UriInfo uri) {
    StockQuery query = admin.query(uri, StockQuery.class);
    StockPools.Range range = StockPools.range(query.productId());
    String cursor = query.cursor();
    String after = cursor == null ? "" : Cursor.read(cursor, After.class).pool();
    String low = CodePoints.ORDER.compare(after, range.low()) > 0 ? after : range.low();
    return Listing.cut(
            supplies.between(low, range.high(), query.limit() + 1),
            query.limit(),
            supply -> new After(supply.balance().pool()))
        .map(GiftStock::of);
  }

  @PUT
  @Operation(summary = "Set how many of a gift are on hand")
  @BodyOf(GiftStock.Level.class)
  @Refuses("409 CONFLICT")
  public Written<GiftStock> set(RawBody body) {
    GiftStock.Level level = admin.bind(body.json(), GiftStock.Level.class, GiftStock.class);
    return change(
        new GiftKey(level.productId(), level.variantId()),
        UUID.randomUUID().toString(),
        "onHand",
        level::over);
  }

  @POST
  @Path("/adjust")
  @Operation(summary = "Add to what is on hand, or take from it")
  @Refuses({"409 CONFLICT", "409 IDEMPOTENCY_IN_FLIGHT", "422 IDEMPOTENCY_MISMATCH"})
  public Written<GiftStock> adjust(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, GiftStock.Adjustment adjustment) {
    GiftKey gift = new GiftKey(adjustment.productId(), adjustment.variantId());
    return idempotency.once(
        new KeyedRequest(key, callers.current().sub(), "POST /admin/gift-stock/adjust", adjustment),
        200,
        operation ->
            change(gift, operation.id(), "delta", onHand -> adjusted(onHand, adjustment.delta())));
  }

  @GET
  @Path("/{id}/history")
  @Operation(summary = "List who set or adjusted it and when, newest first")
  @QueryOf(PageQuery.class)
  @Refuses("404 NOT_FOUND")
  public Listing<HistoryEntry<GiftStock.Level>> history(@RestPath String id, UriInfo uri) {
    PageQuery query = admin.query(uri, PageQuery.class);
    String cursor = query.cursor();
    String pool = StockPools.fromPublicId(id);
    long below = cursor == null ? Long.MAX_VALUE : Cursor.read(cursor, Below.class).version();
    List<Supplies.Change> changes = supplies.changes(pool, below, query.limit() + 1);
    if (changes.isEmpty() && cursor == null) {
      throw ApiError.notFound("gift stock", id);
    }
    return Listing.cut(changes, query.limit(), change -> new Below(change.revision()))
        .map(change -> entry(StockPools.gift(pool), change));
  }

  private Written<GiftStock> change(
      GiftKey gift, String changeId, String field, LongUnaryOperator onHand) {
    Supplies.Outcome outcome =
        supplies.change(StockPools.of(gift), changeId, callers.current().sub(), onHand);
    if (outcome instanceof Supplies.BelowReserved refusal) {
      throw ApiError.conflict(
          field,
          ProblemCode.BELOW_RESERVED.of(
              "That would leave "
                  + refusal.wanted()
                  + " on hand, and unpaid orders have reserved "
                  + refusal.reserved()));
    }
    return Written.of(
        GiftStock.of(((Supplies.Done) outcome).supply()),
        writeWarnings.onReferences(
            List.of(
                Reference.to("productId", Reference.Type.PRODUCT, gift.productId()),
                Reference.to("variantId", Reference.Type.VARIANT, gift.variantId()))));
  }

  private static long adjusted(long onHand, long delta) {
    if (delta > 0 && onHand + delta > GiftStock.MOST) {
      throw new InvalidInput(
          "delta", ProblemCode.TOO_BIG.of("would leave more than " + GiftStock.MOST + " on hand"));
    }
    return onHand + delta;
  }

  private static HistoryEntry<GiftStock.Level> entry(GiftKey gift, Supplies.Change change) {
    return HistoryEntry.of(
        change.revision(),
        change.at(),
        change.by(),
        change.revision() == 1
            ? null
            : new GiftStock.Level(gift.productId(), gift.variantId(), change.before(), null),
        new GiftStock.Level(gift.productId(), gift.variantId(), change.after(), null));
  }
}
