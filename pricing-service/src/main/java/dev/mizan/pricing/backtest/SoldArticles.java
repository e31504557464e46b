package dev.mizan.pricing.backtest;

import dev.mizan.csv.invoice.InvoiceRow;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.pricing.catalogue.Product;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds in the catalogue what a line of another system's order sold. */
final class SoldArticles {
  private final Articles catalogue;
  private final Map<String, Stored<Product>> products;

  /** Made for the first line without a stock code. A name that two variants share finds neither. */
  private @Nullable Map<String, String> variantByName;

  SoldArticles(Articles catalogue, Map<String, Stored<Product>> products) {
    this.catalogue = catalogue;
    this.products = products;
  }

  String stockCodeOf(InvoiceRow.Sale sale) {
    if (!sale.stockCode().isEmpty()) {
      return sale.stockCode();
    }
    String name = Objects.requireNonNullElse(sale.description(), "");
    String variantId = byName().getOrDefault(name, "");
    // No id has a line end, so no promotion takes the name for one.
    return variantId.isEmpty() ? "\n" + name : variantId;
  }

  Article withStockCode(String stockCode) {
    return Optional.ofNullable(catalogue.variant(stockCode))
        .or(() -> Optional.ofNullable(catalogue.withSku(stockCode)))
        .or(() -> catalogue.ofProduct(stockCode).stream().findFirst())
        .orElseGet(() -> PastCart.unlisted(stockCode));
  }

  /** Shopify and WooCommerce both name a line "Product - Variant". */
  private Map<String, String> byName() {
    if (variantByName == null) {
      Map<String, String> all = new HashMap<>();
      for (Stored<Product> stored : products.values()) {
        String title = Objects.requireNonNullElse(stored.value().title(), stored.id());
        stored
            .value()
            .variants()
            .forEach(
                variant ->
                    all.merge(
                        variant.title() == null ? title : title + " - " + variant.title(),
                        variant.id(),
                        (one, other) -> ""));
      }
      variantByName = all;
    }
    return variantByName;
  }
}
