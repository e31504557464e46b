package dev.mizan.pricing.quote;

import dev.mizan.data.definition.Registry;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.web.client.Rehearsal;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** A quote of some of the shop's own products, which also asks the other services. */
@Singleton
record QuoteRehearsal(Registry registry, Catalogue catalogue, Settings settings, Shop shop)
    implements Rehearsal {
  private static final int LINES = 20;

  record Body(ShippingMode shippingMode, List<Item> items) {}

  @Override
  public Optional<Request> request() {
    registry.catchUp();
    List<Item> items = someItems();
    return items.isEmpty()
            || !settings.current().shippingModes().contains(ShippingMode.STORE_PICKUP)
        ? Optional.empty()
        : Optional.of(
            new Request("/api/v1/checkout/quote", new Body(ShippingMode.STORE_PICKUP, items)));
  }

  private List<Item> someItems() {
    return catalogue.products().snapshot().values().stream()
        .flatMap(product -> product.value().articles(product.id(), shop).stream().limit(1))
        .filter(article -> article.active() && article.prices().containsKey(shop.currency()))
        .limit(LINES)
        .map(article -> new Item(article.variantId(), null, 2))
        .toList();
  }
}
