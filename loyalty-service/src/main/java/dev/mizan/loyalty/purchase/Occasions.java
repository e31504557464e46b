package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.time.Span;
import java.util.List;

/**
 * The bonus campaigns that are live now, for what happens inside a wallet. Each method may block.
 */
public interface Occasions {
  String REFERRED = "REFERRED";
  String REFERRAL_EARNED = "REFERRAL_EARNED";

  List<Bonus> live(String trigger);

  List<Bonus> onReaching(String tier);

  /** Of the points that they give. */
  Span validity();
}
