package dev.mizan.contracts.orders;

import java.util.Currency;
import java.util.List;

/** Asks loyalty what an erasure would take from a customer. */
public record BalanceQuery(String customerId) {
  public static final String PATH = Erasure.PATH + "/balances";

  /** Their store credit and gift cards in one currency, with what unpaid orders hold of them. */
  public record Remaining(Currency currency, long amountMinor) {}

  public record Answer(List<Remaining> balances) {}
}
