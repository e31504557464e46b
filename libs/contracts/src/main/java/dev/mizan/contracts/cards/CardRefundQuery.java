package dev.mizan.contracts.cards;

import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the loyalty service which blocked or ended cards a refund would pay to. Amounts are in minor
 * units.
 *
 * @param paid the cards that paid for the order
 * @param returned what earlier refunds gave back to them
 * @param toCards what this one gives back to them
 * @param toCredit what it gives as store credit
 */
public record CardRefundQuery(
    List<CardClaim> paid,
    long returned,
    long toCards,
    String customerId,
    Currency currency,
    long toCredit) {
  public static final String PATH = "/internal/v1/cards/refund";

  /**
   * @param last4 null for store credit
   */
  public record Closed(@Nullable String last4, boolean blocked, long amount) {}

  public record Answer(List<Closed> cards) {}
}
