package dev.mizan.pricing.references;

import dev.mizan.data.admin.Search;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What staff may learn of the customers without the role that reads their profiles. */
@Path("/api/v1/admin/customers")
@Tag(name = "Customers")
@Singleton
public final class CustomerNamesResource {
  public record SegmentQuery(
      @Schema(description = "A part of the name") @Size(max = 200) @Nullable String q,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body {}

  public record Segment(String name) {}

  public record KnownCustomer(
      @Schema(description = "They have a profile or an order") boolean known) {}

  private final Profiles profiles;
  private final PastOrders orders;
  private final Binder binder;

  CustomerNamesResource(Profiles profiles, PastOrders orders, Binder binder) {
    this.profiles = profiles;
    this.orders = orders;
    this.binder = binder;
  }

  @GET
  @Path("/segments/names")
  @RolesAllowed({Roles.PROMOS_WRITE, Roles.LOYALTY_WRITE, Roles.CUSTOMERS_WRITE, Roles.INTEGRATION})
  @Operation(summary = "Find the segments that profiles have, by name")
  @QueryOf(SegmentQuery.class)
  public Ok<List<Segment>> segments(UriInfo uri) {
    SegmentQuery query = binder.query(uri.getQueryParameters(), SegmentQuery.class);
    Search search = new Search(query.q());
    return Ok.of(
        profiles.segments().stream()
            .filter(name -> search.finds(Stream.of(name)))
            .limit(query.limit())
            .map(Segment::new)
            .toList());
  }

  @GET
  @Path("/{id}/known")
  @RolesAllowed({
    Roles.PROMOS_WRITE,
    Roles.LOYALTY_WRITE,
    Roles.GIFT_CARDS_WRITE,
    Roles.ORDERS_WRITE,
    Roles.CUSTOMERS_WRITE,
    Roles.INTEGRATION
  })
  @Operation(summary = "Tell whether the shop knows a customer's id, and nothing else of them")
  public Ok<KnownCustomer> known(@RestPath String id) {
    List<String> ids = List.of(id);
    return Ok.of(
        new KnownCustomer(!profiles.existing(ids).isEmpty() || !orders.withAnOrder(ids).isEmpty()));
  }
}
