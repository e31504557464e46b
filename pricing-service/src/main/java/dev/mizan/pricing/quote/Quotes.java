package dev.mizan.pricing.quote;

import dev.mizan.contracts.facts.PointsQuery;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.cart.Carts;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.points.LoyaltyClient;
import dev.mizan.pricing.points.Tender;
import dev.mizan.web.access.Caller;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prices a customer's request, for a quote and for a checkout alike. It changes nothing. */
@Singleton
public record Quotes(
    QuoteInputs inputs, FactsGatherer gatherer, Carts carts, LoyaltyClient loyalty) {

  /** A request with its own items never reads the store, and never leaves the event loop. */
  public Uni<Priced> price(QuoteRequest request, Caller caller) {
    if (request.items() != null) {
      return price(request, caller, null, null);
    }
    return Blocking.call(() -> carts.read(caller.sub()))
        .chain(stored -> price(request, caller, stored, stored.unpaidOrderId()));
  }

  /**
   * @param stored the cart to price, or null to price the request's items
   * @param freedOrderId an unpaid order whose holds count as free
   */
  public Uni<Priced> price(
      QuoteRequest request,
      Caller caller,
      @Nullable StoredCart stored,
      @Nullable String freedOrderId) {
    List<Item> items = stored == null ? Objects.requireNonNull(request.items()) : stored.asItems();
    long points =
        Objects.requireNonNullElse(request.points(), stored == null ? 0 : stored.points());

    return inputs
        .of(request, items, caller.sub(), caller.accountType(), Origin.ofChannel(caller.client()))
        .chain(input -> price(input.freeing(freedOrderId), stored, points));
  }

  /** A guest has no points, so the loyalty service is not asked. */
  public Uni<Priced> price(QuoteInput input, @Nullable StoredCart stored, long points) {
    String customerId = input.cart().customerId();
    Uni<Quote> quote = gatherer.quote(input);
    Uni<LoyaltyClient.Paid> tendered =
        customerId == null
            ? quote.map(each -> new LoyaltyClient.Paid(each, Tender.inCash(each)))
            : loyalty.alongside(quote, new PointsQuery(customerId, input.freedOrderId()), points);
    return tendered.map(
        paid ->
            new Priced(
                input.cart(),
                paid.quote(),
                paid.tender(),
                QuoteView.of(paid.quote(), paid.tender()),
                Objects.requireNonNull(input.delivery()),
                stored,
                input.at()));
  }
}
