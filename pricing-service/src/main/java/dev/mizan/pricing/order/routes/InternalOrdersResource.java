package dev.mizan.pricing.order.routes;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.contracts.orders.OrderOutcomes;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.pricing.order.model.Claims;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OrderEvents;
import dev.mizan.pricing.order.store.OutcomeReader;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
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
   * @param claims reserved while the outcome is open, consumed once it is confirmed, and otherwise
   *     given back. An order that is still being placed may not have them all yet
   * @param state what its latest event would say; null for a hidden order
   */
  public record LedgerEntry(
      String id,
      String customerId,
      Stage stage,
      OrderOutcome fate,
      Claims claims,
      @Nullable OrderEvent state) {

    static LedgerEntry of(Order order) {
      Stage stage = order.stage();
      OrderEvent state = stage.isShown() ? OrderEvents.of(order) : null;
      return new LedgerEntry(
          order.id(), order.customerId(), stage, stage.outcome(), order.claims(), state);
    }
  }

  /**
   * @param next the {@code after} of the next page, or null once a page is empty
   */
  public record LedgerPage(List<LedgerEntry> orders, @Nullable String next) {}

  public record FateQuery(@Size(max = OrderOutcomes.Query.MAX_ORDERS) List<String> orderIds)
      implements Body {}

  private final OutcomeReader outcomeReader;
  private final PastOrders past;
  private final Binder binder;

  InternalOrdersResource(OutcomeReader outcomeReader, PastOrders past, Binder binder) {
    this.outcomeReader = outcomeReader;
    this.past = past;
    this.binder = binder;
  }

  @POST
  @Path(OrderOutcomes.Query.PATH)
  public OrderOutcomes fates(FateQuery query) {
    List<OrderOutcomes.Entry> entries = new ArrayList<>();
    outcomeReader
        .of(query.orderIds())
        .forEach(
            (id, progress) ->
                entries.add(
                    new OrderOutcomes.Entry(
                        id, progress.stage().outcome(), progress.confirmedAt())));
    return new OrderOutcomes(entries);
  }

  @GET
  @Path("/internal/v1/orders/ledgers")
  @QueryOf(LedgerQuery.class)
  public LedgerPage ledgers(UriInfo uri) {
    LedgerQuery query = binder.query(uri.getQueryParameters(), LedgerQuery.class);
    List<Order> page = past.pageOfAll(query.after(), query.limit());
    return new LedgerPage(
        page.stream().map(LedgerEntry::of).toList(),
        page.isEmpty() ? null : page.get(page.size() - 1).id());
  }
}
