package dev.mizan.loyalty;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Spread;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** An order as pricing would announce it. Each step returns its event. Amounts are in agorot. */
public final class TestOrder {
  public final String id;
  public final String customerId;
  private final Clock clock;
  private final Instant placedAt;
  private final List<String> sellers = new ArrayList<>();

  /** The lines, and the shipping as the last. */
  private long[] totals = {0};

  private long[] refunded = {0};
  private long shippingReturned;
  private long moneyRefunded;
  private long pointsUsed;
  private List<CardClaim> cards = List.of();
  private boolean toCredit;
  private long credited;
  private long pointsValue;
  private Long settingsVersion;
  private String paymentMethod;
  private Currency currency = Programme.SHOP.currency();
  private OrderStatus status = OrderStatus.PENDING_PAYMENT;
  private Instant confirmedAt;
  private Instant deliveredAt;
  private long version;

  public TestOrder(String id, String customerId, Clock clock) {
    this.id = id;
    this.customerId = customerId;
    this.clock = clock;
    this.placedAt = clock.instant();
  }

  public TestOrder line(String sellerId, long total) {
    long shipping = totals[sellers.size()];
    totals[sellers.size()] = total;
    sellers.add(sellerId);
    totals = Arrays.copyOf(totals, totals.length + 1);
    refunded = new long[totals.length];
    return shipping(shipping);
  }

  public TestOrder shipping(long total) {
    totals[sellers.size()] = total;
    return this;
  }

  public TestOrder paidWith(long points, long value) {
    pointsUsed = points;
    pointsValue = value;
    return this;
  }

  public TestOrder paidWith(List<CardClaim> claims) {
    cards = claims;
    return this;
  }

  /** From now on, what would be cash goes to the customer's store credit. */
  public TestOrder refundingToCredit() {
    toCredit = true;
    return this;
  }

  public List<CardClaim> cards() {
    return cards;
  }

  public TestOrder pricedUnder(long version) {
    settingsVersion = version;
    return this;
  }

  public TestOrder in(String currencyCode) {
    currency = Currency.getInstance(currencyCode);
    return this;
  }

  public TestOrder onDelivery() {
    paymentMethod = "cod";
    return this;
  }

  public OrderStatus status() {
    return status;
  }

  public long pointsUsed() {
    return pointsUsed;
  }

  public long total() {
    return Arrays.stream(totals).sum();
  }

  public long left() {
    return total() - Arrays.stream(refunded).sum();
  }

  public long left(int line) {
    return totals[line] - refunded[line];
  }

  public OrderEvent place() {
    return event();
  }

  public OrderEvent confirm() {
    status = OrderStatus.CONFIRMED;
    confirmedAt = clock.instant();
    return event();
  }

  public OrderEvent deliver() {
    status = OrderStatus.DELIVERED;
    deliveredAt = clock.instant();
    return event();
  }

  public OrderEvent cancel() {
    if (confirmedAt != null) {
      refunded = totals.clone();
    }
    status = OrderStatus.CANCELLED;
    return event();
  }

  public OrderEvent refundLine(int line, long amount) {
    refunded[line] += amount;
    return afterRefund();
  }

  public OrderEvent refundShipping() {
    shippingReturned += left(sellers.size());
    return refundLine(sellers.size(), left(sellers.size()));
  }

  public OrderEvent refund(long amount) {
    long[] parts =
        Spread.over(amount, IntStream.range(0, totals.length).mapToLong(this::left).toArray());
    Arrays.setAll(refunded, line -> refunded[line] + parts[line]);
    return afterRefund();
  }

  private OrderEvent afterRefund() {
    status = left() == 0 ? OrderStatus.REFUNDED : status;
    return event();
  }

  private OrderEvent event() {
    long amount = total() - left();
    long points = Exact.floor(pointsUsed, amount, total());
    long onCards = cards.stream().mapToLong(CardClaim::amountMinor).sum();
    long amountDue = total() - pointsValue - onCards;
    long before = moneyRefunded;
    moneyRefunded =
        Math.max(
            before,
            Math.min(amountDue + onCards, amount - Exact.floor(pointsValue, points, pointsUsed)));
    long toCards = Math.min(onCards, moneyRefunded);
    credited += toCredit ? Math.max(0, moneyRefunded - Math.max(before, onCards)) : 0;
    int shipping = sellers.size();
    return new OrderEvent(
        id,
        ++version,
        customerId,
        status,
        null,
        placedAt,
        clock.instant(),
        null,
        confirmedAt,
        deliveredAt,
        paymentMethod,
        currency,
        total(),
        amountDue,
        totals[shipping],
        pointsUsed,
        pointsValue,
        settingsVersion,
        new OrderEvent.Refunded(
            amount,
            refunded[shipping],
            shippingReturned,
            moneyRefunded - toCards - credited,
            points,
            toCards,
            credited),
        IntStream.range(0, shipping)
            .mapToObj(i -> new OrderEvent.Line(sellers.get(i), totals[i], refunded[i]))
            .toList(),
        Set.of(),
        null,
        customerId.startsWith("guest:"),
        onCards,
        cards);
  }
}
