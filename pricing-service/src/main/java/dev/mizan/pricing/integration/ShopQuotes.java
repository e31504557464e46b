package dev.mizan.pricing.integration;

import dev.mizan.data.definition.Registry;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.points.Means;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.quote.Quotes;
import dev.mizan.pricing.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Prices a shop's own cart, for a quote and for an order alike. */
@Singleton
record ShopQuotes(
    Registry registry, Catalogue catalogue, Settings settings, Quotes quotes, Shop shop) {

  /**
   * @param freedOrderId an unpaid order whose holds count as free
   */
  Uni<Priced> price(ShopCart cart, Instant at, @Nullable String freedOrderId) {
    return registry
        .fresh(() -> cart.input(catalogue.articles(), settings.current(), shop, at))
        .chain(
            input ->
                quotes.price(
                    input.freeing(freedOrderId),
                    null,
                    Means.of(cart.points(), cart.giftCards(), cart.useCredit())));
  }
}
