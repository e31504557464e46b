package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.GiftWarning;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks gifts up in the catalogue and the stock, and notes the stock that it was not told. */
final class GiftLookup {
  /**
   * @param obstacle why not even one can be given
   */
  record Finding(GiftWarning.@Nullable Type obstacle, Titles titles, long available) {
    Verdict verdict() {
      if (obstacle == null) {
        return new Verdict.Applies(0);
      }
      return (obstacle == GiftWarning.Type.GIFT_OUT_OF_STOCK
              ? Reason.OUT_OF_STOCK
              : Reason.GIFT_NOT_FOUND)
          .decline();
    }
  }

  private final Articles catalogue;
  private final Map<GiftKey, Long> stock = new HashMap<>();
  private final Set<GiftKey> untold = new HashSet<>();

  GiftLookup(Facts facts) {
    catalogue = facts.catalogue();
    facts.gifts().stock().forEach(known -> stock.put(known.gift(), known.available()));
  }

  Finding find(GiftKey gift) {
    List<Article> variants = catalogue.ofProduct(gift.productId());
    Titles titles = variants.isEmpty() ? Titles.all(gift.productId()) : variants.get(0).titles();
    if (variants.isEmpty() || !variants.get(0).active()) {
      return new Finding(GiftWarning.Type.GIFT_PRODUCT_NOT_FOUND, titles, 0);
    }
    if (variants.stream().noneMatch(variant -> variant.isOf(null, gift.variantId()))) {
      return new Finding(GiftWarning.Type.GIFT_VARIANT_NOT_FOUND, titles, 0);
    }
    Long available = stock.get(gift);
    if (available == null) {
      untold.add(gift);
    }
    return available == null || available <= 0
        ? new Finding(GiftWarning.Type.GIFT_OUT_OF_STOCK, titles, 0)
        : new Finding(null, titles, available);
  }

  /** Null where the rule has no gift, or the catalogue lacks its SKU. */
  @Nullable GiftKey giftOf(RuleTerms rule) {
    Article article = rule.giftSku() == null ? null : catalogue.withSku(rule.giftSku());
    return article == null ? null : new GiftKey(article.productId(), article.variantId());
  }

  long worth(GiftKey gift, long qty, Currency currency) {
    return Exact.times(catalogue.worth(gift, currency), qty);
  }

  Set<GiftKey> untold() {
    return untold;
  }
}
