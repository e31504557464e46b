package dev.mizan.pricing.order.routes;

import dev.mizan.contracts.orders.PastOrderQuery;
import dev.mizan.pricing.customer.ErasedCustomers;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** For a rule on first orders that cannot wait for an event. */
@Path(PastOrderQuery.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class PastOrderResource {
  private final PastOrders past;
  private final ErasedCustomers erased;

  PastOrderResource(PastOrders past, ErasedCustomers erased) {
    this.erased = erased;
    this.past = past;
  }

  @POST
  public PastOrderQuery.Answer any(PastOrderQuery query) {
    return new PastOrderQuery.Answer(
        past.hasOrdered(query.customerId()) || erased.of(query.customerId()).orderCount() > 0);
  }
}
