package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.GiftTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides which gift rules a cart meets. */
final class GiftRules {
  private GiftRules() {}

  /** The rules whose gift is earned, even where it then proves not to be on the shelf. */
  static List<GiftTerms> met(Basket basket, GiftShelf shelf, Occasion occasion) {
    List<GiftTerms> met = new ArrayList<>();
    for (GiftTerms rule : occasion.facts().gifts().rules()) {
      Reason barred = barred(rule, basket, occasion);
      if (barred != null) {
        occasion.verdicts().add(rule, new Verdict.Declined(barred));
        continue;
      }
      Verdict verdict =
          onShelf(shelf.find(rule.gift())).ifAtLeast(rule.minOrderTotal(), basket.total());
      occasion.verdicts().add(rule, verdict);
      if (!(verdict instanceof Verdict.BelowThreshold)) {
        met.add(rule);
      }
    }
    return met;
  }

  private static @Nullable Reason barred(GiftTerms rule, Basket basket, Occasion occasion) {
    Reason absent = occasion.absent(rule);
    if (absent != null) {
      return absent;
    }
    if (!holds(basket, Article::productId, rule.requiredProductId())
        || !holds(basket, Article::categoryId, rule.requiredCategoryId())) {
      return Reason.NO_MATCHING_LINE;
    }
    return occasion.cart().declineGifts() ? Reason.GIFTS_DECLINED : null;
  }

  private static boolean holds(
      Basket basket, Function<Article, @Nullable String> id, @Nullable String required) {
    return required == null
        || basket.lines().stream().anyMatch(line -> required.equals(id.apply(line.article())));
  }

  private static Verdict onShelf(GiftShelf.Finding finding) {
    if (finding.obstacle() == null) {
      return new Verdict.Applies(0);
    }
    boolean soldOut = finding.obstacle() == GiftWarning.Type.GIFT_OUT_OF_STOCK;
    return new Verdict.Declined(soldOut ? Reason.OUT_OF_STOCK : Reason.GIFT_NOT_FOUND);
  }
}
