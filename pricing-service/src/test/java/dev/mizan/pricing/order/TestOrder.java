package dev.mizan.pricing.order;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Claims;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.Placement;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.settings.PaymentMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Builds an order from the few values that a test cares about. Amounts are in minor units. */
public final class TestOrder {
  public static final Instant NOW = Instant.parse("2026-06-10T09:00:00Z");
  public static final Instant EXPIRY = NOW.plus(Duration.ofMinutes(30));

  private final List<Purchase.Line> lines = new ArrayList<>();
  private final List<Purchase.Applied> promotions = new ArrayList<>();
  private final String id = UUID.randomUUID().toString();
  private String customerId = "dana";
  private Instant createdAt = NOW;
  private Currency currency = Currency.getInstance("ILS");
  private long shipping;
  private long shippingVat;
  private Purchase.Points points = new Purchase.Points(0, 0, null);
  private List<CardClaim> cards;
  private Claims claims = new Claims(null, null, null, null, null);

  public static TestOrder of(long total) {
    return new TestOrder().line("a", 1, total, 0);
  }

  public TestOrder line(String variantId, long quantity, long total, long vat) {
    return line(
        new Purchase.Line(
            variantId,
            variantId,
            null,
            quantity,
            0,
            null,
            0,
            new Discounts(0, 0, 0),
            total,
            vat,
            null));
  }

  public TestOrder line(Purchase.Line line) {
    lines.add(line);
    return this;
  }

  public TestOrder shipping(long total, long vat) {
    shipping = total;
    shippingVat = vat;
    return this;
  }

  public TestOrder points(long used, long value) {
    points = new Purchase.Points(used, value, 1L);
    return this;
  }

  public TestOrder promotion(Kind kind, String promotionId, long discount, long shippingWaived) {
    promotions.add(
        new Purchase.Applied(kind, promotionId, promotionId, discount, shippingWaived, null, null));
    return this;
  }

  public TestOrder promotion(Purchase.Applied applied) {
    promotions.add(applied);
    return this;
  }

  public TestOrder card(long amount) {
    cards = List.of(new CardClaim("card", amount));
    return this;
  }

  public TestOrder in(String code) {
    currency = Currency.getInstance(code);
    return this;
  }

  public TestOrder by(String customer) {
    customerId = customer;
    return this;
  }

  public TestOrder at(Instant time) {
    createdAt = time;
    return this;
  }

  public TestOrder holding(Claims held) {
    claims = held;
    return this;
  }

  public Order hidden(PaymentMethod method) {
    Purchase purchase =
        new Purchase(
            currency,
            lines,
            shipping,
            shippingVat,
            shipping + lines.stream().mapToLong(Purchase.Line::total).sum(),
            shippingVat + lines.stream().mapToLong(Purchase.Line::vat).sum(),
            points,
            promotions,
            new Purchase.Request(AccountType.RETAIL, null, shipping, false, null, null, null),
            cards);
    Instant expiresAt = method == PaymentMethod.COD ? null : EXPIRY;
    return Order.begin(
        id, new Placement(customerId, method, createdAt, expiresAt, null, null), purchase, claims);
  }

  public Order unpaid() {
    return changed(Lifecycle.place(hidden(PaymentMethod.EXTERNAL), null, NOW));
  }

  public Order waitingForStripe() {
    PaymentSession session = PaymentSession.open("cs_1", "https://pay.example/cs_1");
    return changed(Lifecycle.place(hidden(PaymentMethod.STRIPE), session, NOW));
  }

  public Order confirmed() {
    return changed(Lifecycle.place(hidden(PaymentMethod.COD), null, NOW));
  }

  public static Order changed(Decision decision) {
    assertThat(decision).isInstanceOf(Decision.Change.class);
    return ((Decision.Change) decision).order();
  }

  public static Decision refunding(Order order, RefundAsk ask) {
    return Lifecycle.refund(
        order, ask, RefundTo.AS_PAID, "r" + order.state().refunds().size(), NOW);
  }

  public static Order refunded(Order order, RefundAsk... asks) {
    Order after = order;
    for (RefundAsk ask : asks) {
      after = changed(refunding(after, ask));
    }
    return after;
  }

  public static RefundAsk units(String variantId, long quantity) {
    return new RefundAsk.Items(Map.of(variantId, quantity), false);
  }

  public static RefundAsk amount(long minor) {
    return new RefundAsk.Amount(minor);
  }
}
