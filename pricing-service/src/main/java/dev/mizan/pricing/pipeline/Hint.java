package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.Header;
import dev.mizan.common.promotion.Terms;
import java.util.Comparator;

/** A promotion that the cart would get if it came to {@code missing} more. */
public record Hint(Terms terms, long missing) {
  static final int MOST = 3;

  static final Comparator<Hint> NEAREST_FIRST =
      Comparator.comparingLong(Hint::missing)
          .thenComparing(hint -> hint.terms().header(), Header.NEWEST_FIRST);
}
