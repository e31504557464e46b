package dev.mizan.pricing.quote;

import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.contracts.facts.PointsQuery;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.language.Fact;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.pricing.customer.CustomerProfile;
import dev.mizan.pricing.customer.ErasedCustomers;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches what conditions ask of a customer. What cannot be had fails with a 503. */
@Singleton
public record CustomerFacts(
    Profiles profiles,
    OrderHistory history,
    ErasedCustomers erased,
    ServiceClients services,
    Shop shop) {

  /** What pricing itself knows. */
  public static final Set<Fact.Source> KEPT_HERE = Set.of(Fact.Source.PROFILE, Fact.Source.HISTORY);

  /** What the conditions of these promotions name. */
  public static Set<Fact.Source> namedBy(List<Terms> candidates) {
    Set<Fact.Source> named = EnumSet.noneOf(Fact.Source.class);
    for (Terms terms : candidates) {
      Clauses clauses = terms.header().clauses();
      if (clauses != null) {
        Stream.of(Fact.Source.PROFILE, Fact.Source.HISTORY, Fact.Source.LOYALTY)
            .filter(clauses::needs)
            .forEach(named::add);
      }
    }
    return named;
  }

  /**
   * @param before null for the whole history
   */
  public Uni<Customer> add(
      Customer known,
      @Nullable String customerId,
      Set<Fact.Source> wanted,
      @Nullable Instant before) {
    if (customerId == null || wanted.isEmpty()) {
      return Uni.createFrom().item(known);
    }
    Uni<Customer> own =
        wanted.equals(Set.of(Fact.Source.LOYALTY))
            ? Uni.createFrom().item(known)
            : Blocking.call(() -> read(known, customerId, wanted, before));
    if (!wanted.contains(Fact.Source.LOYALTY)) {
      return own;
    }
    return own.chain(
        customer ->
            services
                .loyalty()
                .post(PointsQuery.PATH, new PointsQuery(customerId, null), PointsFacts.class)
                .map(
                    facts -> {
                      if (facts.standing() == null) {
                        throw ApiError.unavailable(
                            "A loyalty service that tells a customer's tier");
                      }
                      return customer.with(facts.standing());
                    }));
  }

  private Customer read(
      Customer known, String customerId, Set<Fact.Source> wanted, @Nullable Instant before) {
    Optional<CustomerProfile> profile = profiles.read(customerId).map(Stored::value);
    Customer customer =
        known.with(profile.map(CustomerProfile::facts).orElse(Customer.Profile.NONE));
    if (!wanted.contains(Fact.Source.HISTORY)) {
      return customer;
    }
    Customer.History own =
        erased.of(customerId).addedTo(history.of(customerId, shop.currency(), before));
    return customer.with(profile.map(stored -> stored.addedTo(own)).orElse(own));
  }
}
