package dev.mizan.pricing.quote;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.facts.Counts;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.language.Fact;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClient;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The rounds in which one quote's facts are gathered. Most carts need one. An answer may show that
 * the owners must be told more: the coupon behind a single-use code, the customer's segments or
 * number of orders, or a group that another owner's promotion names.
 */
final class Gathering {
  private final ServiceClients services;
  private final CustomerFacts customers;
  private final QuoteInput input;
  private final UnaryOperator<Facts> amend;
  private final Set<Fact.Source> fetched = EnumSet.noneOf(Fact.Source.class);
  private final Set<String> groupIds = new HashSet<>();
  private Customer customer;
  private List<CouponCode> unlocking;
  private @Nullable Long everConfirmed;
  private boolean asksForGifts;

  Gathering(
      ServiceClients services,
      CustomerFacts customers,
      QuoteInput input,
      UnaryOperator<Facts> amend) {
    this.services = services;
    this.customers = customers;
    this.input = input;
    this.amend = amend;
    customer = stated(Customer.UNKNOWN);
    unlocking = input.cart().codes();
    asksForGifts = input.needsGiftFacts();
  }

  /**
   * @param withProfile the owners are likely to need the segments, so reading them first saves a
   *     round
   */
  Uni<Facts> start(boolean withProfile) {
    return withProfile ? fetch(EnumSet.of(Fact.Source.PROFILE)).chain(this::round) : round();
  }

  private Uni<Facts> round() {
    List<String> segments = customer.profile().segments();
    FactsQuery query = input.query(unlocking, segments, groupIds, everConfirmed);
    Buffer encoded = ServiceClient.encode(query);
    List<CouponCode> typed = input.cart().codes();
    Set<String> explainIds = input.explainIds();
    Uni<PromotionFacts> promotions =
        services.promotions().post(FactsQuery.PATH, encoded, PromotionFacts.class);
    Uni<CouponFacts> coupon =
        typed.isEmpty() && (explainIds == null || explainIds.isEmpty())
            ? Uni.createFrom().item(CouponFacts.NONE)
            : services
                .coupon()
                .post(
                    FactsQuery.PATH,
                    unlocking.equals(typed)
                        ? encoded
                        : ServiceClient.encode(
                            input.query(typed, segments, groupIds, everConfirmed)),
                    CouponFacts.class);
    Uni<GiftFacts> gifts =
        asksForGifts
            ? services.giftInventory().post(FactsQuery.PATH, encoded, GiftFacts.class)
            : Uni.createFrom().item(Facts.NO_GIFTS);
    return Uni.combine()
        .all()
        .unis(promotions, coupon, gifts)
        .with(
            (found, entered, offered) ->
                new Facts(found, entered, offered, customer, input.catalogue(), input.policy()))
        .chain(
            answered -> {
              if (typed.size() > 1 && answered.counts().contains(null)) {
                throw ApiError.unavailable("A release that takes several codes");
              }
              Facts amended = amend.apply(answered);
              Set<Fact.Source> wanted = wanted(amended);
              if (wanted.isEmpty()) {
                return learnsMore(answered, amended, segments)
                    ? round()
                    : Uni.createFrom().item(amended);
              }
              return fetch(wanted)
                  .chain(
                      () -> {
                        Facts facts = amend.apply(answered.with(customer));
                        return learnsMore(answered, facts, segments)
                            ? round()
                            : Uni.createFrom().item(facts);
                      });
            });
  }

  static boolean goesBySegment(Facts facts) {
    for (Counts counts : facts.counts()) {
      if (counts != null && counts.bySegment()) {
        return true;
      }
    }
    return false;
  }

  private Set<Fact.Source> wanted(Facts facts) {
    // A product's page passes over all that has a when.
    Set<Fact.Source> wanted =
        input.hasACart()
            ? CustomerFacts.namedBy(facts.candidates())
            : EnumSet.noneOf(Fact.Source.class);
    if (input.hasACart() && goesBySegment(facts)) {
      wanted.add(Fact.Source.PROFILE);
    }
    if (facts.coupon().entered().stream().anyMatch(CouponTerms::firstOrderOnly)) {
      wanted.add(Fact.Source.HISTORY);
    }
    wanted.removeAll(fetched);
    return wanted;
  }

  private Uni<Customer> fetch(Set<Fact.Source> wanted) {
    fetched.addAll(wanted);
    return customers
        .add(customer, input.cart().customerId(), wanted, null)
        .invoke(known -> customer = stated(known));
  }

  private Customer stated(Customer stored) {
    return input.cart().customerId() == null ? stored : input.asker().stated().apply(stored);
  }

  /** Notes what the next round must tell, and returns whether there is any such thing. */
  private boolean learnsMore(Facts answered, Facts amended, List<String> segmentsTold) {
    List<Terms> candidates = amended.candidates();
    boolean more =
        input.hasACart()
            && goesBySegment(answered)
            && !segmentsTold.equals(customer.profile().segments());
    // The coupons' own come first, since a release of the first level reads one code alone.
    Set<CouponCode> codes = new LinkedHashSet<>();
    answered.coupon().entered().forEach(coupon -> codes.add(coupon.code()));
    codes.addAll(input.cart().codes());
    if (!unlocking.containsAll(codes)) {
      unlocking = List.copyOf(codes);
      more = true;
    }
    if (!asksForGifts
        && !codes.isEmpty()
        && Pipeline.standing(input.cart(), amended, input.at()).contains(CouponStatus.NOT_FOUND)) {
      asksForGifts = true;
      more = true;
    }
    if (everConfirmed == null
        && input.hasACart()
        && input.cart().customerId() != null
        && candidates.stream().anyMatch(terms -> terms.header().said().endsWithAnOrder())) {
      everConfirmed = customer.history().everConfirmed();
      more = true;
    }
    Set<@Nullable String> told = new HashSet<>();
    answered.promotions().all().forEach(own -> told.add(own.header().said().group()));
    for (Terms terms : candidates) {
      String group = terms.header().said().group();
      if (group != null && input.hasACart() && !told.contains(group)) {
        more |= groupIds.add(group);
      }
    }
    return more;
  }
}
