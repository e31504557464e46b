package dev.mizan.pricing.order.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The running totals of an order's refunds, in minor units. None ever falls.
 *
 * @param parts one for each line and the last for shipping, or none before the first refund. Their
 *     amounts add up to {@code amount}
 */
public record Refunded(
    long amount, long vat, long cash, long points, List<Part> parts, Long giftCards, Long credit) {
  public static final Refunded NOTHING = new Refunded(0, 0, 0, 0, List.of());

  /**
   * @param units how many were returned; shipping counts as one unit
   * @param amount includes its share of refunds by amount
   */
  public record Part(long units, long amount) {
    private static final Part UNTOUCHED = new Part(0, 0);
  }

  /** An order may have been stored without the last two. */
  public Refunded {
    giftCards = Objects.requireNonNullElse(giftCards, 0L);
    credit = Objects.requireNonNullElse(credit, 0L);
  }

  /** With all of its money as cash, until it is {@link #sharedOut}. */
  public Refunded(long amount, long vat, long cash, long points, List<Part> parts) {
    this(amount, vat, cash, points, parts, 0L, 0L);
  }

  /** All that did not go back as points. */
  public long money() {
    return cash + giftCards + credit;
  }

  public long cashLeftOf(Purchase purchase) {
    return purchase.amountDue() - cash - credit;
  }

  /**
   * Divides the money that these totals add to the earlier ones among the cards, cash and credit.
   */
  public Refunded sharedOut(Refunded before, Purchase purchase, RefundTo to) {
    long more = money() - before.money();
    long toCards =
        to == RefundTo.CASH_FIRST
            ? Math.max(0, more - before.cashLeftOf(purchase))
            : Math.min(more, purchase.cardsValue() - before.giftCards);
    long toCredit = to == RefundTo.CREDIT ? more - toCards : 0;
    return new Refunded(
        amount,
        vat,
        before.cash + more - toCards - toCredit,
        points,
        parts,
        before.giftCards + toCards,
        before.credit + toCredit);
  }

  public Part part(int index) {
    return parts.isEmpty() ? Part.UNTOUCHED : parts.get(index);
  }

  public Part shipping() {
    return part(parts.size() - 1);
  }

  public boolean leavesUnitsOf(Purchase purchase) {
    return IntStream.range(0, purchase.lines().size())
        .anyMatch(i -> part(i).units() < purchase.lines().get(i).quantity());
  }
}
