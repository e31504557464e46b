package dev.mizan.engine.points;

import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.input.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line as conditions saw it when its order was placed.
 *
 * @param total what the customer pays for it
 * @param free how many units cost the customer nothing
 * @param returned how many units, so far
 */
public record SoldLine(
    String variantId,
    String productId,
    List<String> categories,
    @Nullable String brandId,
    @Nullable String sellerId,
    Map<String, Value> attributes,
    long basePrice,
    long unitPrice,
    long quantity,
    boolean inDeal,
    long total,
    long free,
    long returned) {

  public static SoldLine of(
      Article article,
      long basePrice,
      long unitPrice,
      long quantity,
      boolean inDeal,
      long total,
      long free) {
    return new SoldLine(
        article.variantId(),
        article.productId(),
        article.categories(),
        article.brandId(),
        article.sellerId(),
        article.attributes(),
        basePrice,
        unitPrice,
        quantity,
        inDeal,
        total,
        free,
        0);
  }

  public SoldLine returning(long units) {
    return new SoldLine(
        variantId,
        productId,
        categories,
        brandId,
        sellerId,
        attributes,
        basePrice,
        unitPrice,
        quantity,
        inDeal,
        total,
        free,
        units);
  }

  /** The units that were paid for and kept. A return is taken to be of a paid one. */
  public long paidUnits() {
    return Math.max(0, quantity - free - returned);
  }

  PricedLine priced(int position) {
    Article article =
        new Article(
            productId,
            variantId,
            null,
            null,
            categories,
            attributes,
            brandId,
            sellerId,
            Titles.all(variantId),
            null,
            true,
            Map.of(),
            null);
    return new PricedLine(
        position, new Line(article, basePrice, quantity, 0), unitPrice, inDeal ? quantity : 0);
  }
}
