package dev.mizan.system.replay;

import java.math.BigDecimal;

/** A stock code at one price. A code that was sold at several prices has a variant for each. */
record Item(String stockCode, long pence) {
  String variantId() {
    return stockCode + "@" + pence;
  }

  BigDecimal pounds() {
    return BigDecimal.valueOf(pence, 2);
  }
}
