package dev.mizan.pricing.quote;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.throttle.Guesser;
import dev.mizan.pricing.throttle.Throttle;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Asks the other services, side by side, for the facts that bear on a cart. One that is needed and
 * down fails the answer with a 503; one that cannot change the answer is not asked.
 */
@Singleton
public final class FactsGatherer {
  private final ServiceClients services;
  private final Throttle throttle;
  private final CustomerFacts customers;
  private final QuoteScheduler scheduler;

  /**
   * Whether the last cart met promotions for segments. It decides no price, only how many rounds
   * the next one takes.
   */
  private volatile boolean bySegment;

  FactsGatherer(
      ServiceClients services,
      Throttle throttle,
      CustomerFacts customers,
      QuoteScheduler scheduler) {
    this.services = services;
    this.throttle = throttle;
    this.customers = customers;
    this.scheduler = scheduler;
  }

  public Uni<Quote> quote(QuoteInput input) {
    return quote(input, UnaryOperator.identity());
  }

  /**
   * @param amend changes the facts before they are used, as drafts do
   */
  public Uni<Quote> quote(QuoteInput input, UnaryOperator<Facts> amend) {
    return facts(input, amend).chain(facts -> decide(input, facts));
  }

  /**
   * A customer's codes are throttled. A merchant's simulation is not: they may list the codes
   * anyway.
   */
  public Uni<Facts> facts(QuoteInput input, UnaryOperator<Facts> amend) {
    Cart cart = input.cart();
    String customerId = cart.customerId();
    Supplier<Uni<Facts>> gather =
        () ->
            customerId == null || cart.codes().isEmpty() || input.explainIds() != null
                ? ask(input, amend)
                : throttle.guard(Guesser.customer(customerId), cart, () -> ask(input, amend));
    Guesser also = input.asker().guesser();
    return also == null ? gather.get() : throttle.guard(also, cart, gather);
  }

  /** The promotions service's facts alone. */
  public Uni<Facts> rules(QuoteInput input) {
    return services
        .promotions()
        .post(
            FactsQuery.PATH,
            input.query(input.cart().codes(), List.of(), Set.of(), null),
            PromotionFacts.class)
        .map(found -> Facts.of(found, input.catalogue(), input.policy()));
  }

  private Uni<Facts> ask(QuoteInput input, UnaryOperator<Facts> amend) {
    boolean plainQuote = input.hasACart() && input.explainIds() == null;
    return Uni.createFrom()
        .deferred(
            () -> new Gathering(services, customers, input, amend).start(plainQuote && bySegment))
        .invoke(
            facts -> {
              if (plainQuote) {
                bySegment = Gathering.goesBySegment(facts);
              }
            });
  }

  private Uni<Quote> decide(QuoteInput input, Facts facts) {
    return scheduler
        .price(input.cart(), facts, () -> input.decide(facts))
        .chain(quote -> withItsStock(quote, input, facts));
  }

  /**
   * Stock decides between groups, and another combination may then earn a gift that was not asked
   * about.
   */
  private Uni<Quote> withItsStock(Quote quote, QuoteInput input, Facts facts) {
    Set<GiftKey> needed = quote.stockNeeded();
    if (needed.isEmpty()) {
      return Uni.createFrom().item(quote);
    }
    return services
        .giftInventory()
        .post(
            GiftFacts.StockQuery.PATH,
            new GiftFacts.StockQuery(needed, input.freedOrderId()),
            GiftFacts.class)
        .chain(answer -> decide(input, facts.withStock(needed, answer.stock())));
  }
}
