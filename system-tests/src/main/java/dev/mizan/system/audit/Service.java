package dev.mizan.system.audit;

import java.util.List;
import java.util.Locale;

/** A service that the audit reads. */
public enum Service {
  PRICING,
  PROMOTIONS,
  COUPON,
  GIFT_INVENTORY,
  LOYALTY;

  /** Those that keep holds and pools. */
  static final List<Service> WITH_POOLS = List.of(PROMOTIONS, COUPON, GIFT_INVENTORY);

  /** The name of its processes, and of its consumer group. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + "-service";
  }

  public String urlSetting() {
    return "MIZAN_" + name() + "_URL";
  }
}
