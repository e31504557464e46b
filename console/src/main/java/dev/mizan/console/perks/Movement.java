package dev.mizan.console.perks;

import org.jspecify.annotations.Nullable;

/** Tells apart the entries of a wallet that the API gives one type. */
public final class Movement {
  private Movement() {}

  /** The last part of its label's key. Points that move without an order bought a reward. */
  public static String of(String type, @Nullable String orderId, @Nullable String note) {
    if (orderId == null && (type.equals("REDEEM") || type.equals("RELEASE"))) {
      return "REWARD_" + type;
    }
    return type.equals("ADJUSTMENT") && "Opening balance".equals(note) ? "OPENING" : type;
  }
}
