package dev.mizan.common.promotion;

import dev.mizan.common.money.Money;
import dev.mizan.common.shop.Shop;
import java.math.BigDecimal;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Reads one promotion's amounts, in the currency that it names or else in the shop's. */
record Amounts(@Nullable Currency named, Shop shop) {

  Currency currency() {
    return named == null ? shop.currency() : named;
  }

  /** Any amount above zero ties a promotion to its currency. */
  @Nullable Currency restriction(@Nullable BigDecimal... held) {
    for (BigDecimal amount : held) {
      if (amount != null && amount.signum() > 0) {
        return currency();
      }
    }
    return named;
  }

  @Nullable Long minor(@Nullable BigDecimal major) {
    return major == null ? null : minorOrZero(major);
  }

  long minorOrZero(@Nullable BigDecimal major) {
    return major == null ? 0 : Money.ofMajor(major, currency()).minor();
  }
}
