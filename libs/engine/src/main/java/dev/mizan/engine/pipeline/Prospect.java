package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a member of a group would give as the only grouped promotion, at its own step and before any
 * effect on later ones.
 *
 * @param saving less that of a rule or a campaign whose place it would take
 */
record Prospect(Verdict verdict, long saving, @Nullable GiftKey gift, long giftQty) {

  static Prospect of(Verdict verdict) {
    return new Prospect(verdict, 0, null, 0);
  }

  static Prospect of(Bid bid, long displaced) {
    return new Prospect(
        bid.verdict(), bid.award().cost() - displaced, bid.award().gift(), bid.award().giftQty());
  }
}
