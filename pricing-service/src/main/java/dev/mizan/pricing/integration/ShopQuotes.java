package dev.mizan.pricing.integration;

import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.points.Means;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.quote.Quotes;
import dev.mizan.pricing.quote.StoreWatch;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Prices a shop's own cart, for a quote and for an order alike. */
@Singleton
record ShopQuotes(
    Registry registry,
    Catalogue catalogue,
    Settings settings,
    Quotes quotes,
    Shop shop,
    Orders orders,
    StoreWatch watch) {

  /** Prices the cart as the {@code PUT} of the same body would. */
  Uni<Priced> quote(ShopCart cart, String client, Instant at) {
    String replaces = cart.replaces();
    return replaces == null
        ? price(cart, client, at, null)
        : watch
            .guard(Blocking.call(() -> replaceable(replaces)))
            .chain(order -> price(cart, client, at, order.id()));
  }

  private Order replaceable(String id) {
    Order order =
        orders
            .find(id)
            .filter(found -> found.externalId() != null && found.stage().isShown())
            .orElseThrow(
                () -> ApiError.conflict("replaces", "None of your server's orders has this id"));
    requireUnpaid(order);
    return order;
  }

  static void requireUnpaid(Order replaced) {
    if (replaced.stage().outcome() == OrderOutcome.CONFIRMED) {
      throw new ApiError(
          409, "ORDER_STATE", "An order that is " + replaced.stage() + " cannot be replaced");
    }
  }

  /**
   * @param client the {@code sub} of the server that asks
   * @param freedOrderId an unpaid order whose holds count as free
   */
  Uni<Priced> price(ShopCart cart, String client, Instant at, @Nullable String freedOrderId) {
    return registry
        .fresh(() -> cart.input(catalogue.articles(), settings.current(), shop, at, client))
        .chain(
            input ->
                quotes.price(
                    input.freeing(freedOrderId),
                    null,
                    Means.of(cart.points(), cart.giftCards(), cart.useCredit())));
  }
}
