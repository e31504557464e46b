package dev.mizan.loyalty.ledger;

import java.util.stream.Stream;

/** Why a balance moved. */
public enum EntryType {
  CASHBACK(Column.TOTAL),
  BONUS(Column.TOTAL),
  WELCOME(Column.TOTAL),
  REVIEW(Column.TOTAL),
  REFERRAL(Column.TOTAL),
  ADJUSTMENT(Column.TOTAL),
  TAKE_BACK(Column.TOTAL),
  /** Posted when an order takes its hold. Confirming the order moves no point. */
  REDEEM(Column.USED),
  RELEASE(Column.USED),
  REFUND(Column.USED),
  EXPIRY(Column.EXPIRED);

  /** The figure of a {@link Balance} that an entry counts toward. */
  public enum Column {
    TOTAL,
    USED,
    EXPIRED
  }

  private final Column column;

  EntryType(Column column) {
    this.column = column;
  }

  /** The types that give points or take them back, as against spending and expiry. */
  public static Stream<EntryType> earning() {
    return Stream.of(values()).filter(type -> type.column == Column.TOTAL);
  }

  public Column column() {
    return column;
  }
}
