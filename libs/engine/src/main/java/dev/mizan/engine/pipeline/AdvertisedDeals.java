package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.promotion.Counting;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.quote.Quote;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The deals that a product's page may name: live, open to everybody, and with a part that it fits.
 */
public final class AdvertisedDeals {
  private AdvertisedDeals() {}

  /** For each line of the quote, in the order in which they would apply. */
  public static List<List<OfferTerms>> of(Cart cart, Quote quote, Facts facts, Instant at) {
    Set<String> broken = facts.promotions().brokenGroups();
    List<OfferTerms> open =
        facts.promotions().offers().stream()
            .filter(offer -> offer.deal() != null && isOpenToAll(offer, cart, facts, at))
            .filter(
                offer ->
                    Stream.ofNullable(offer.header().said().group()).noneMatch(broken::contains))
            .sorted(
                Comparator.comparingInt(OfferTerms::priority)
                    .thenComparing(OfferTerms::header, Header.NEWEST_FIRST))
            .toList();
    List<Predicate<PricedLine>> fits = open.stream().map(AdvertisedDeals::fitting).toList();
    return IntStream.range(0, quote.lines().size())
        .mapToObj(i -> new PricedLine(i, cart.lines().get(i), quote.lines().get(i).unitPrice()))
        .map(
            line ->
                IntStream.range(0, open.size())
                    .filter(deal -> fits.get(deal).test(line))
                    .mapToObj(open::get)
                    .toList())
        .toList();
  }

  private static boolean isOpenToAll(OfferTerms offer, Cart cart, Facts facts, Instant at) {
    Header header = offer.header();
    Long budget = offer.budget();
    return header.showsOnProductPages()
        && offer.unlockedBy() == null
        && header.appliesIn(cart.currency())
        && header.lifetime().isLive(at, facts.policy().zone())
        && (budget == null || facts.promotions().taken().getOrDefault(header.id(), 0L) < budget)
        && header
            .quotas(
                new Counting(null, at, facts.policy().zone(), facts.policy().weekStartsOn(), null))
            .stream()
            .allMatch(quota -> facts.taken(quota) < quota.max());
  }

  private static Predicate<PricedLine> fitting(OfferTerms offer) {
    Condition<PricedLine> target = offer.compile().target();
    List<Condition<PricedLine>> parts =
        Objects.requireNonNull(offer.deal()).parts().stream()
            .map(part -> part.fits(offer.header().currency()))
            .toList();
    return line -> target.holds(line) && parts.stream().anyMatch(part -> part.holds(line));
  }
}
