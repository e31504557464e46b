package dev.mizan.pricing.order;

import dev.mizan.common.access.Roles;
import dev.mizan.common.api.Listing;
import dev.mizan.common.input.Binder;
import dev.mizan.common.input.Body;
import dev.mizan.common.input.Default;
import dev.mizan.common.order.Fate;
import dev.mizan.common.order.OrderEvent;
import dev.mizan.common.order.OrderFates;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the other services' sweepers and an operator's audit ask about orders. */
@Path("/")
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class InternalOrdersResource {
  public record LedgerQuery(
      @Nullable String after, @Min(1) @Max(Listing.MAX_LIMIT) @Default("200") int limit)
      implements Body {}

  /**
   * @param claims reserved while the fate is open, consumed once it is confirmed, and otherwise
   *     given back. An order that is still being placed may not have them all yet
   * @param state what its latest event would say; null for a hidden order
   */
  public record LedgerEntry(
      String id,
      String customerId,
      Stage stage,
      Fate fate,
      Claims claims,
      @Nullable OrderEvent state) {

    static LedgerEntry of(Order order) {
      Stage stage = order.stage();
      OrderEvent state = stage.isShown() ? OrderEvents.of(order) : null;
      return new LedgerEntry(
          order.id(), order.customerId(), stage, stage.fate(), order.claims(), state);
    }
  }

  /**
   * @param next the {@code after} of the next page, or null once a page is empty
   */
  public record LedgerPage(List<LedgerEntry> orders, @Nullable String next) {}

  public record FateQuery(@Size(max = OrderFates.Query.MAX_ORDERS) List<String> orderIds)
      implements Body {}

  private final Fates fates;
  private final PastOrders past;
  private final Binder binder;

  InternalOrdersResource(Fates fates, PastOrders past, Binder binder) {
    this.fates = fates;
    this.past = past;
    this.binder = binder;
  }

  @POST
  @Path(OrderFates.Query.PATH)
  public OrderFates fates(FateQuery query) {
    List<OrderFates.Entry> entries = new ArrayList<>();
    fates
        .of(query.orderIds())
        .forEach(
            (id, progress) ->
                entries.add(
                    new OrderFates.Entry(id, progress.stage().fate(), progress.confirmedAt())));
    return new OrderFates(entries);
  }

  @GET
  @Path("/internal/v1/orders/ledgers")
  public LedgerPage ledgers(UriInfo uri) {
    LedgerQuery query = binder.query(uri.getQueryParameters(), LedgerQuery.class);
    List<Order> page = past.pageOfAll(query.after(), query.limit());
    return new LedgerPage(
        page.stream().map(LedgerEntry::of).toList(),
        page.isEmpty() ? null : page.get(page.size() - 1).id());
  }
}
