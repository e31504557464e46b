package dev.mizan.pricing.checkout;

import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Placement;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.settings.ShopSettings;
import dev.mizan.pricing.stripe.StripeSessions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Makes the hidden order that a priced request starts as. */
@Singleton
record OrderDrafts(Settings settings, StripeSessions stripe, Shop shop, Clock clock) {

  /** Refuses a way to ship or to pay that the shop, or Stripe, does not take for this order. */
  void requirePayable(CheckoutRequest request, Priced priced) {
    ShopSettings offered = settings.current();
    offered.requireOffered(request.method());
    offered.requireOffered(request.body().shippingMode());
    Money due = new Money(priced.tender().amountDue(), priced.quote().currency());
    if (due.minor() > 0 && request.method() == PaymentMethod.STRIPE) {
      stripe.requireChargeable(due);
    } else if (due.minor() > 0 && request.method() == PaymentMethod.COD) {
      offered.requireWithinCodAmount(due, shop);
    }
  }

  Order order(String id, CheckoutRequest request, Priced priced) {

    Instant now = clock.instant();
    StoredCart cart = priced.storedCart();
    Placement placement =
        new Placement(
            request.caller().sub(),
            request.method(),
            now,
            priced.tender().amountDue() == 0 ? null : expiry(request.method(), now),
            cart == null ? null : cart.revision(),
            null);
    return Purchases.order(id, placement, priced);
  }

  private @Nullable Instant expiry(PaymentMethod method, Instant now) {
    ShopSettings current = settings.current();
    return switch (method) {
      case COD -> null;
      case EXTERNAL -> current.externalTtl().after(now, shop.zone());
      case STRIPE -> StripeSessions.expiry(now, current.holdTtl().after(now, shop.zone()));
    };
  }
}
