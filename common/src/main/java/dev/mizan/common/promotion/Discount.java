package dev.mizan.common.promotion;

import dev.mizan.common.money.Percent;
import org.jspecify.annotations.Nullable;

/** A percentage, or else a fixed amount, up to an optional cap. */
public record Discount(@Nullable Percent percent, long fixed, @Nullable Long cap) {
  public static final Discount NONE = new Discount(null, 0, null);

  /** What it takes off an eligible amount, which it never exceeds. */
  public long on(long eligible) {
    long discount = percent == null ? Math.min(fixed, eligible) : percent.share(eligible);
    return cap == null ? discount : Math.min(discount, cap);
  }
}
