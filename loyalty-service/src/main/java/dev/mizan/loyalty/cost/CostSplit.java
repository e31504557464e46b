package dev.mizan.loyalty.cost;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.money.Spread;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who bears the value of an order's points. It follows from the order's running totals alone, so a
 * missed event changes nothing.
 */
public final class CostSplit {
  private final OrderEvent order;
  private final Function<String, Percent> shareOf;

  /** The order's lines, and its shipping as the last. */
  private final List<OrderEvent.Line> lines;

  private final long[] parts;

  public CostSplit(OrderEvent order, Function<String, Percent> shareOf) {
    this.order = order;
    this.shareOf = shareOf;
    this.lines = new ArrayList<>(order.lines());
    lines.add(
        new OrderEvent.Line(null, order.shippingTotalMinor(), order.refunded().shippingMinor()));
    this.parts =
        Spread.over(
            order.pointsValueMinor(),
            lines.stream().mapToLong(OrderEvent.Line::totalMinor).toArray());
  }

  public List<Share> asSold() {
    long[] nothing = new long[parts.length];
    return shares(nothing, nothing, order.paysOnDelivery(), order.giftCardsValueMinor());
  }

  public List<Share> afterRefunds() {
    long[] refunded = lines.stream().mapToLong(OrderEvent.Line::refundedMinor).toArray();
    long returned =
        Exact.floor(order.pointsValueMinor(), order.refunded().points(), order.pointsUsed());
    return shares(
        refunded,
        withinParts(Spread.over(returned, refunded)),
        order.paysOnDelivery() && order.deliveredAt() == null,
        order.giftCardsValueMinor() - order.refunded().giftCardsMinor());
  }

  /**
   * What brings the books to {@link #afterRefunds}: the sale on its own day, and the rest on the
   * day of the order's last change.
   *
   * @param posted what earlier postings add up to; null where the sale is yet to be posted
   */
  public List<Posting> postingsSince(@Nullable List<Share> posted, Instant confirmedAt) {
    List<Share> sold = posted == null ? asSold() : posted;
    return Stream.of(
            new Posting(
                order.id(), confirmedAt, posted == null ? change(List.of(), sold) : List.of()),
            new Posting(order.id(), order.updatedAt(), change(sold, afterRefunds())))
        .filter(posting -> !posting.shares().isEmpty())
        .toList();
  }

  /** What must be posted to get from one state of an order to another. */
  public static List<Share> change(List<Share> before, List<Share> after) {
    return bySeller(Stream.concat(after.stream(), before.stream().map(Share::negated)))
        .filter(share -> !share.isNothing())
        .toList();
  }

  /** Rounding can ask a line for a unit more than it got. That unit comes from another line. */
  private long[] withinParts(long[] reversed) {
    long excess = 0;
    for (int i = 0; i < parts.length; i++) {
      excess += Math.max(0, reversed[i] - parts[i]);
      reversed[i] = Math.min(reversed[i], parts[i]);
    }
    for (boolean refundedOnly : List.of(true, false)) {
      for (int i = 0; i < parts.length && excess > 0; i++) {
        if (!refundedOnly || lines.get(i).refundedMinor() > 0) {
          long moved = Math.min(excess, parts[i] - reversed[i]);
          reversed[i] += moved;
          excess -= moved;
        }
      }
    }
    return reversed;
  }

  /**
   * @param byCard is collected already, whatever becomes of the cash
   */
  private List<Share> shares(long[] refunded, long[] reversed, boolean awaitsCash, long byCard) {
    List<Share> byLine = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      OrderEvent.Line line = lines.get(i);
      byLine.add(
          new Share(line.sellerId(), line.totalMinor() - refunded[i], parts[i] - reversed[i], 0));
    }
    List<Share> sums = bySeller(byLine.stream()).toList();
    long[] unpaid =
        sums.stream()
            .mapToLong(share -> awaitsCash ? Math.max(0, share.gross() - share.pointsValue()) : 0)
            .toArray();
    long[] paid = Spread.over(Math.min(byCard, Arrays.stream(unpaid).sum()), unpaid);
    return IntStream.range(0, unpaid.length)
        .mapToObj(i -> charged(sums.get(i), unpaid[i] - paid[i]))
        .toList();
  }

  private Share charged(Share share, long uncollected) {
    String seller = share.sellerId();
    long cost = seller == null ? 0 : shareOf.apply(seller).share(share.pointsValue());
    return new Share(seller, share.gross(), share.pointsValue(), cost, uncollected);
  }

  private static Stream<Share> bySeller(Stream<Share> shares) {
    Map<Optional<String>, Share> sums = new LinkedHashMap<>();
    shares.forEach(share -> sums.merge(Optional.ofNullable(share.sellerId()), share, Share::plus));
    return sums.values().stream();
  }
}
