package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.EXTERNAL_ID;
import static dev.mizan.pricing.productfile.ProductColumns.FLOOR_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.UNPRICED;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ATTRIBUTES;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.WHOLESALE_PRICE;

import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Value;
import dev.mizan.pricing.catalogue.Product;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What a file says of one variant. */
final class VariantEdit {
  /** The values of the column that says why a variant is unpriced. */
  static final String NO_PRICE = "no price";

  static final String SWITCHED_OFF = "switched off";

  private final MergedCell<String> sku = new MergedCell<>();
  private final MergedCell<String> externalId = new MergedCell<>();
  private final MergedCell<String> title = new MergedCell<>();
  private final MergedCell<Map<String, Value>> attributes = new MergedCell<>();
  private final Map<Currency, PriceEdit> prices = new LinkedHashMap<>(2);
  private final Set<Currency> withdrawn = new HashSet<>(0);

  void add(CsvRow row, RowIds ids, ProductEdit.Surroundings around) {
    attributes.hear(
        row,
        VARIANT_ATTRIBUTES,
        ProductColumns.attributes(row, VARIANT_ATTRIBUTES, around.binder()));
    sku.hear(row, SKU, ids.sku());
    externalId.hear(row, EXTERNAL_ID, row.text(EXTERNAL_ID));
    title.hear(
        row,
        VARIANT_TITLE,
        ProductEdit.title(row, VARIANT_TITLE, ProductColumns.variantTitle(row)));
    Currency currency = Objects.requireNonNullElse(row.currency(CURRENCY), around.currency());
    Article present = around.catalogue().variant(ids.variantId());
    if (row.has(UNPRICED)) {
      row.warn(
          row.peek(UNPRICED).equals(SWITCHED_OFF)
              ? FileMessage.of(
                  "VARIATION_OFF",
                  "The variation is switched off, so it is kept without a price and cannot be bought")
              : FileMessage.of(
                  "VARIANT_UNPRICED",
                  "It has no price, so it is kept without a price and cannot be bought"));
      withdrawn.add(currency);
    } else if (present == null
        || !present.prices().isEmpty()
        || Stream.of(PRICE, WHOLESALE_PRICE, FLOOR_PRICE).anyMatch(row::has)) {
      // Otherwise the catalogue has it without a price, and so has its export.
      prices
          .computeIfAbsent(currency, unused -> new PriceEdit(currency, row))
          .add(row, around.shop().zone());
    }
  }

  Stream<ImportPreview.Sale> sales(String variantId) {
    return prices.values().stream().flatMap(price -> price.sale(variantId).stream());
  }

  Stream<PromotionImport.Edit> saleRules(String variantId) {
    return prices.values().stream().flatMap(price -> price.saleRule(variantId).stream());
  }

  Product.Variant over(Product.Variant present, Shop shop) {
    Map<Currency, Product.Price> merged = new LinkedHashMap<>();
    present.prices().forEach(price -> merged.put(price.currencyIn(shop), price));
    merged.keySet().removeAll(withdrawn);
    prices.forEach((currency, edit) -> merged.put(currency, edit.over(merged.get(currency))));
    return new Product.Variant(
        present.id(),
        sku.over(present.sku()),
        List.copyOf(merged.values()),
        attributes.over(present.attributes()),
        title.over(present.title()),
        externalId.over(present.externalId()));
  }

  Stream<String> sku() {
    return Stream.ofNullable(sku.over(null));
  }

  static Product.Variant withoutSku(Product.Variant variant) {
    return new Product.Variant(
        variant.id(),
        null,
        variant.prices(),
        variant.attributes(),
        variant.title(),
        variant.externalId());
  }
}
