package dev.mizan.loyalty.ledger;

/** The sums of a ledger's entries. What is available follows from them, and is never stored. */
public record Balance(long total, long used, long expired) {
  public static final Balance ZERO = new Balance(0, 0, 0);

  public long available() {
    return total - used - expired;
  }

  /** The balance after an entry of the given signed points. */
  public Balance after(EntryType type, long points) {
    return switch (type.column()) {
      case TOTAL -> new Balance(Math.addExact(total, points), used, expired);
      case USED -> new Balance(total, Math.subtractExact(used, points), expired);
      case EXPIRED -> new Balance(total, used, Math.subtractExact(expired, points));
    };
  }
}
