package dev.mizan.pricing.quote;

import dev.mizan.data.definition.Registry;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.cart.Items;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.pricing.shipping.ShippingOptions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a request against the catalogue, the shipping options and the settings, all in memory. */
@Singleton
public record QuoteInputs(
    Registry registry,
    Catalogue catalogue,
    ShippingOptions shipping,
    Settings settings,
    Shop shop,
    Clock clock) {

  /** Fails with the 400 for an empty cart, or for an item or shipping that cannot be had. */
  public Uni<QuoteInput> of(
      QuoteRequest request,
      List<Item> items,
      @Nullable String customerId,
      AccountType account,
      Origin origin) {
    return registry.fresh(
        () -> {
          Articles articles = catalogue.articles();
          Currency currency = orShops(request.currency());
          List<CouponCode> codes = request.codes();
          settings.current().requireRoomFor(codes);
          List<Line> lines = Items.lines(items, articles, currency, account);
          Delivery delivery = request.delivery(shipping, currency);
          Cart cart =
              new Cart(
                  currency,
                  lines,
                  customerId,
                  account,
                  codes,
                  delivery.feeMinor(),
                  request.declineGifts(),
                  origin.facts(delivery, request.address(), request.paymentMethod()));
          return new QuoteInput(
              cart, delivery, articles, settings.policy(), clock.instant(), null, null);
        });
  }

  /** For unit prices and for checking a code, where neither shipping nor gifts matter. */
  public Uni<QuoteInput> bare(
      LinesReader lines,
      @Nullable Currency named,
      @Nullable CouponCode code,
      @Nullable String customerId,
      AccountType account) {
    return registry.fresh(
        () -> {
          Articles articles = catalogue.articles();
          Currency currency = orShops(named);
          Cart cart =
              Cart.bare(
                  currency, lines.read(articles, currency, account), customerId, account, code);
          return new QuoteInput(
              cart, null, articles, settings.policy(), clock.instant(), null, null);
        });
  }

  private Currency orShops(@Nullable Currency named) {
    return named == null ? shop.currency() : named;
  }
}
