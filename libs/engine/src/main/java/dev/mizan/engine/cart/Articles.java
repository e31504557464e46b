package dev.mizan.engine.cart;

import java.util.Currency;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A catalogue that does not change, and answers from memory. Inactive articles are in it. */
public interface Articles {

  @Nullable Article variant(String variantId);

  @Nullable Article withSku(String sku);

  /** Empty where there is no such product. */
  List<Article> ofProduct(String productId);

  /** One unit of a gift, at the lowest list price that it has in this currency, or else 0. */
  default long worth(GiftKey gift, Currency currency) {
    return ofProduct(gift.productId()).stream()
        .filter(variant -> variant.isOf(null, gift.variantId()))
        .map(variant -> variant.prices().get(currency))
        .filter(Objects::nonNull)
        .mapToLong(Article.Price::amount)
        .min()
        .orElse(0);
  }

  /** Null for a category at the top, or one that is not stored. */
  @Nullable String parentOf(String categoryId);
}
