package dev.mizan.pricing.quote;

import dev.mizan.contracts.cards.CardCode;
import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.contracts.facts.PointsQuery;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.cart.Carts;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.points.CardLookUps;
import dev.mizan.pricing.points.LoyaltyClient;
import dev.mizan.pricing.points.Means;
import dev.mizan.pricing.points.Tender;
import dev.mizan.pricing.throttle.Guesser;
import dev.mizan.web.access.Caller;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices a customer's request, for a quote and for a checkout alike. It changes nothing. */
@Singleton
public record Quotes(
    QuoteInputs inputs,
    FactsGatherer gatherer,
    Carts carts,
    UnpaidOrders unpaid,
    LoyaltyClient loyalty,
    CardLookUps cards,
    CustomerFacts customers,
    StoreWatch watch) {

  /** A request with its own items never reads the store, and never leaves the event loop. */
  public Uni<Priced> price(QuoteRequest request, Caller caller) {
    if (request.items() != null) {
      return price(request, caller, null, null);
    }
    return watch
        .guard(Blocking.call(() -> carts.read(caller.sub())))
        .chain(stored -> price(request, caller, stored));
  }

  /**
   * @param stored the cart to price, or null to price the request's items
   */
  public Uni<Priced> price(QuoteRequest request, Caller caller, @Nullable StoredCart stored) {
    return stored == null || stored.unpaidOrderId() == null
        ? price(request, caller, stored, null)
        : watch
            .guard(Blocking.call(() -> Optional.ofNullable(unpaid.freedBy(stored))))
            .chain(freed -> price(request, caller, stored, freed.orElse(null)));
  }

  /**
   * @param freedOrderId an unpaid order whose holds count as free
   */
  private Uni<Priced> price(
      QuoteRequest request,
      Caller caller,
      @Nullable StoredCart stored,
      @Nullable String freedOrderId) {
    List<Item> items = stored == null ? Objects.requireNonNull(request.items()) : stored.asItems();
    long points =
        Objects.requireNonNullElse(request.points(), stored == null ? 0 : stored.points());

    return inputs
        .of(request, items, caller.sub(), caller.accountType(), Origin.ofChannel(caller.client()))
        .chain(
            input ->
                price(
                    input.freeing(freedOrderId),
                    stored,
                    Means.of(points, request.giftCards(), request.useCredit())));
  }

  /** A guest has no points, so the loyalty service is not asked. */
  public Uni<Priced> price(QuoteInput input, @Nullable StoredCart stored, Means means) {
    String customerId = input.cart().customerId();
    Uni<Quote> quote = gatherer.quote(input);
    Uni<LoyaltyClient.Paid> tendered =
        customerId == null
            ? quote.map(each -> new LoyaltyClient.Paid(each, Tender.inCash(each)))
            : loyalty.alongside(
                quote, new PointsQuery(customerId, input.freedOrderId()), means.points());
    return watch.guard(
        (means.namesCards() ? withCards(tendered, input, means) : tendered)
            .chain(
                paid ->
                    paid.tender().earnsByCondition()
                        ? sold(input, paid)
                            .map(
                                cart ->
                                    priced(input, paid.quote(), paid.tender().with(cart), stored))
                        : Uni.createFrom()
                            .item(priced(input, paid.quote(), paid.tender(), stored))));
  }

  private Uni<LoyaltyClient.Paid> withCards(
      Uni<LoyaltyClient.Paid> tendered, QuoteInput input, Means means) {
    String customerId = input.cart().customerId();
    CardQuery query =
        new CardQuery(
            means.cards().stream().map(CardCode::hash).toList(),
            customerId,
            means.credit() ? input.cart().currency() : null,
            input.freedOrderId());
    List<Guesser> guessers =
        Stream.of(customerId == null ? null : Guesser.customer(customerId), input.asker().guesser())
            .filter(Objects::nonNull)
            .toList();
    return Uni.combine()
        .all()
        .unis(tendered, cards.ask(query, guessers))
        .with(
            (paid, known) ->
                new LoyaltyClient.Paid(paid.quote(), paid.tender().with(means.cards(), known)));
  }

  private Uni<SoldCart> sold(QuoteInput input, LoyaltyClient.Paid paid) {
    PointsFacts facts = Objects.requireNonNull(paid.tender().facts());
    SoldCart cart = SoldCarts.of(input.cart(), paid.quote(), input.at());
    Customer.Loyalty standing = Objects.requireNonNullElse(facts.standing(), Customer.Loyalty.NONE);
    return facts.earning().asksAboutTheCustomer()
        ? customers
            .add(Customer.UNKNOWN, cart.customerId(), CustomerFacts.KEPT_HERE, null)
            .map(customer -> cart.with(input.asker().stated().apply(customer).with(standing)))
        : Uni.createFrom().item(cart.with(standing));
  }

  private static Priced priced(
      QuoteInput input, Quote quote, Tender tender, @Nullable StoredCart stored) {
    return new Priced(
        input.cart(),
        quote,
        tender,
        QuoteView.of(quote, tender),
        Objects.requireNonNull(input.delivery()),
        stored,
        input.at());
  }
}
