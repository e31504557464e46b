package dev.mizan.loyalty.audit;

import dev.mizan.loyalty.purchase.Purchase;
import dev.mizan.loyalty.purchase.Redemption;
import dev.mizan.loyalty.wallet.Archive;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;

/** Each order's points, for comparing with the orders themselves. */
@Path("/internal/v1/points/orders")
@RolesAllowed(Roles.SERVICE)
@Singleton
public class OrderPointsResource {
  private final Archive archive;
  private final Binder binder;

  /**
   * @param orderVersion of the latest event that was applied, or -1
   * @param spent before refunds, which {@code returned} counts
   * @param earned cashback and bonus, on what is kept
   */
  public record OrderPoints(
      String orderId,
      String customerId,
      long orderVersion,
      long held,
      long spent,
      long returned,
      long pending,
      long earned) {

    static OrderPoints of(Archive.Owned<Purchase> owned) {
      Purchase purchase = owned.record();
      Redemption redemption = purchase.redemption();
      return new OrderPoints(
          purchase.orderId(),
          owned.customerId(),
          purchase.orderVersion(),
          redemption.held(),
          redemption.spent(),
          redemption.returned(),
          purchase.reward().pending(),
          purchase.reward().credited());
    }
  }

  record Position(String customerId, String orderId) {}

  OrderPointsResource(Archive archive, Binder binder) {
    this.archive = archive;
    this.binder = binder;
  }

  @GET
  @QueryOf(PageQuery.class)
  public Listing<OrderPoints> list(UriInfo uri) {
    PageQuery page = binder.query(uri.getQueryParameters(), PageQuery.class);
    String cursor = page.cursor();
    Position after = cursor == null ? new Position("", "") : Cursor.read(cursor, Position.class);
    List<OrderPoints> rows =
        archive.purchasesAfter(after.customerId(), after.orderId(), page.limit() + 1).stream()
            .map(OrderPoints::of)
            .toList();
    return Listing.cut(rows, page.limit(), row -> new Position(row.customerId(), row.orderId()));
  }
}
