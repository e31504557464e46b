package dev.mizan.console.shop.cart;

import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import dev.mizan.console.shop.quote.Item;
import dev.mizan.console.shop.quote.Line;
import dev.mizan.console.shop.quote.Quote;
import dev.mizan.console.shop.quote.ShippingMode;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the API what a cart costs before any shipping is chosen. */
@Singleton
record CartPricing(Api api, Visit visit) {
  private static final PricedCart EMPTY = new PricedCart(List.of(), List.of(), null);

  /** Without items, a quote is of the stored cart. A guest's needs no shipping. */
  record Asking(
      @Nullable ShippingMode shippingMode,
      @Nullable List<Item> items,
      long points,
      List<String> couponCodes) {}

  record Items(List<Item> items) {}

  record PublicCart(List<PublicLine> items) {}

  record PublicLine(String variantId, @Nullable BigDecimal lowestPrice30d) {}

  record Limits(int maxCodes) {}

  int mostCodes() {
    return api.get("/shipping").as(Limits.class).orThrow().maxCodes();
  }

  Answer<PricedCart> price(List<Item> items, List<String> codes) {
    if (items.isEmpty()) {
      return new Answer.Ok<>(EMPTY);
    }
    Answer<PricedCart> answer = ask(visit.isSignedIn() ? null : items, codes);
    return answer
        .refusal()
        .filter(failure -> failure.is("ITEM_UNAVAILABLE"))
        .map(failure -> priceTheRest(items, codes, failure))
        .orElse(answer);
  }

  private Answer<PricedCart> priceTheRest(List<Item> items, List<String> codes, Failure failure) {
    List<String> gone = failure.details().findValuesAsText("variantId");
    List<Item> rest = items.stream().filter(item -> !gone.contains(item.variantId())).toList();
    return rest.isEmpty()
        ? new Answer.Ok<>(EMPTY.besides(gone))
        : ask(rest, codes).map(cart -> cart.besides(gone));
  }

  private Answer<PricedCart> ask(@Nullable List<Item> items, List<String> codes) {
    Call quote =
        visit.isSignedIn()
            ? api.post("/checkout/quote")
                .body(new Asking(ShippingMode.STORE_PICKUP, items, 0, codes))
            : api.post("/pricing/quote").body(new Asking(null, items, 0, codes));
    return quote
        .as(Quote.class)
        .map(priced -> new PricedCart(measured(priced.items()), List.of(), priced));
  }

  /** A quote does not tell the lowest prices of 30 days. Without them no reduction is shown. */
  private List<Line> measured(List<Line> lines) {
    Map<String, @Nullable BigDecimal> lowest = new HashMap<>();
    api.post("/pricing/cart")
        .body(
            new Items(lines.stream().map(line -> new Item(line.variantId(), line.qty())).toList()))
        .as(PublicCart.class)
        .optional()
        .ifPresent(
            cart ->
                cart.items().forEach(line -> lowest.put(line.variantId(), line.lowestPrice30d())));
    return lines.stream().map(line -> line.measuredFrom(lowest.get(line.variantId()))).toList();
  }
}
