package dev.mizan.engine.cart;

import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * So many of one article, at its price before any promotion.
 *
 * @param floor no promotion takes a unit below it
 * @param id the shop's own, where it sent its lines with one
 */
public record Line(
    Article article, long basePrice, long quantity, long floor, @Nullable String id) {
  public static final int MAX_QUANTITY = 1_000_000;

  public Line(Article article, long basePrice, long quantity, long floor) {
    this(article, basePrice, quantity, floor, null);
  }

  /** Unique in its cart. Of two lines that tie, the one with the lower key comes first. */
  public String key() {
    return id == null ? article.variantId() : id;
  }

  /** With the floor that the article has in this currency. */
  public static Line of(Article article, long basePrice, long quantity, Currency currency) {
    Article.Price price = article.prices().get(currency);
    return new Line(article, basePrice, quantity, price == null ? 0 : price.floor());
  }
}
