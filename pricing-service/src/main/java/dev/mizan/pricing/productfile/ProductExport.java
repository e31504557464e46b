package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.ATTRIBUTES;
import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_IDS;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.FLOOR_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.IS_ACTIVE;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SELLER_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_AR;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_HE;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ATTRIBUTES;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.VAT_RATE;
import static dev.mizan.pricing.productfile.ProductColumns.WHOLESALE_PRICE;

import dev.mizan.csv.writing.CsvTable;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.api.CsvFile;
import dev.mizan.web.json.Json;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes products in the form that the import reads. */
final class ProductExport {
  /**
   * @param price null for a variant that has none, which still gets a row
   */
  private record Row(
      String id, Product product, Product.Variant variant, Product.@Nullable Price price) {}

  private ProductExport() {}

  static CsvFile of(Stream<Stored<Product>> products, Shop shop) {
    return CsvTable.<Row>named("products")
        .column(PRODUCT_ID.name(), Row::id)
        .column(VARIANT_ID.name(), row -> row.variant().id())
        .column(SKU.name(), row -> row.variant().sku())
        .column(TITLE.name(), row -> row.product().title())
        .column(TITLE_HE.name(), row -> row.product().titleHe())
        .column(TITLE_AR.name(), row -> row.product().titleAr())
        .column(CATEGORY_ID.name(), row -> row.product().categoryId())
        .column(BRAND_ID.name(), row -> row.product().brandId())
        .column(SELLER_ID.name(), row -> row.product().sellerId())
        .column(CURRENCY.name(), row -> row.price() == null ? null : row.price().currencyIn(shop))
        .column(PRICE.name(), row -> row.price() == null ? null : row.price().amount())
        .column(
            WHOLESALE_PRICE.name(),
            row -> row.price() == null ? null : row.price().wholesaleAmount())
        .column(VAT_RATE.name(), row -> row.product().vatRate())
        .column(IS_ACTIVE.name(), row -> row.product().isActive())
        .column(FLOOR_PRICE.name(), row -> row.price() == null ? null : row.price().floorAmount())
        .column(
            CATEGORY_IDS.name(),
            row -> row.product().categoryIds().isEmpty() ? null : json(row.product().categoryIds()))
        .column(ATTRIBUTES.name(), row -> json(row.product().attributes()))
        .column(VARIANT_ATTRIBUTES.name(), row -> json(row.variant().attributes()))
        .column(ProductColumns.VARIANT_TITLE.name(), row -> row.variant().title())
        .file(products.flatMap(ProductExport::rows));
  }

  private static Stream<Row> rows(Stored<Product> stored) {
    return stored.value().variants().stream()
        .flatMap(
            variant ->
                variant.prices().isEmpty()
                    ? Stream.of(new Row(stored.id(), stored.value(), variant, null))
                    : variant.prices().stream()
                        .map(price -> new Row(stored.id(), stored.value(), variant, price)));
  }

  private static @Nullable String json(@Nullable Object value) {
    return value == null ? null : Json.write(value);
  }
}
