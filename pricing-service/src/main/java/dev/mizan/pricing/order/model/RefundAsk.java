package dev.mizan.pricing.order.model;

import dev.mizan.web.json.Fingerprint;
import java.util.Map;

/** What is to be refunded. */
public sealed interface RefundAsk {

  default String hash() {
    return Fingerprint.of(this).substring(0, 16);
  }

  /**
   * @param quantities by the key of the line
   */
  record Items(Map<String, Long> quantities, boolean shipping) implements RefundAsk {}

  record Amount(long minor) implements RefundAsk {}

  /** All that is left. */
  record Rest() implements RefundAsk {}
}
