package dev.mizan.pricing.lowest;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.quote.QuotedLine;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;

/**
 * What any visitor with one type of account pays for one unit alone: after the price rules, the
 * campaign and the offers.
 *
 * @param promoted it is below the list price
 */
record PublicPrice(long amount, boolean promoted) {

  /**
   * When a rule's uses or a budget ran out is not recorded, so they count throughout, and groups
   * shut nothing out. Both err low.
   */
  static PublicPrice of(
      Article article,
      Currency currency,
      AccountType account,
      PromotionFacts promotions,
      Articles catalogue,
      Policy policy,
      Instant at) {
    long listed = Objects.requireNonNull(article.prices().get(currency)).forAccount(account);
    Cart cart =
        Cart.bare(
            currency,
            List.of(Line.of(article.withAncestors(catalogue::parentOf), listed, 1, currency)),
            null,
            account,
            null);
    QuotedLine line =
        Pipeline.quote(cart, Facts.of(promotions, catalogue, policy), at).lines().get(0);
    long amount = line.unitPrice() - line.discounts().sum();
    return new PublicPrice(amount, amount < listed);
  }
}
