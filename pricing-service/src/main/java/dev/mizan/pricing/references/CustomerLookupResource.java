package dev.mizan.pricing.references;

import dev.mizan.contracts.imports.CustomerLookup;
import dev.mizan.pricing.customer.ProfileEmails;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.pricing.order.store.PastOrders;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells the loyalty service whom the rows of a file of points or cards are for. */
@Path(CustomerLookup.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class CustomerLookupResource {
  private final Profiles profiles;
  private final ProfileEmails emails;
  private final PastOrders orders;

  CustomerLookupResource(Profiles profiles, ProfileEmails emails, PastOrders orders) {
    this.profiles = profiles;
    this.emails = emails;
    this.orders = orders;
  }

  @POST
  public CustomerLookup.Answer lookUp(CustomerLookup lookup) {
    Map<String, List<String>> ids = new HashMap<>(emails.ownersOf(lookup.names()));
    Stream.concat(
            profiles.existing(lookup.names()).stream(), orders.withAnOrder(lookup.names()).stream())
        .forEach(id -> ids.put(id, List.of(id)));
    return new CustomerLookup.Answer(
        ids.entrySet().stream()
            .map(found -> new CustomerLookup.Match(found.getKey(), found.getValue()))
            .toList());
  }
}
