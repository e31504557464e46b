package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ID;

import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.json.Fingerprint;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which product and variant a row is about. The ids that it lacks come from the catalogue, or from
 * those that it has.
 */
record RowIds(String productId, String variantId, @Nullable String sku) {
  private static final int HASH_LENGTH = 8;

  static String productOf(CsvRow row, Articles catalogue) {
    String productId = known(row, PRODUCT_ID, id -> !catalogue.ofProduct(id).isEmpty());
    if (productId != null) {
      return productId;
    }
    String variantId = known(row, VARIANT_ID, id -> catalogue.variant(id) != null);
    String sku = known(row, SKU, id -> catalogue.withSku(id) != null);
    String own = variantId == null ? sku : variantId;
    if (own == null) {
      throw row.bad(PRODUCT_ID, "is empty, and so are variantId and sku; one of them is needed");
    }
    Article present =
        Optional.ofNullable(variantId == null ? catalogue.withSku(own) : null)
            .orElseGet(() -> catalogue.variant(own));
    return present == null ? own : present.productId();
  }

  /** Shortens an id that Mizan makes up, and keeps it apart from others that begin alike. */
  static String fitted(String id) {
    return CodePoints.count(id) <= ShopIds.MAX_LENGTH
        ? id
        : id.substring(0, id.offsetByCodePoints(0, ShopIds.MAX_LENGTH - HASH_LENGTH - 1))
            + "~"
            + Fingerprint.of(id).substring(0, HASH_LENGTH);
  }

  /**
   * @param stored the variants that the product has
   * @param alone the file has no other variant of it
   */
  static RowIds of(
      CsvRow row,
      String productId,
      List<Product.Variant> stored,
      boolean alone,
      Articles catalogue) {
    String variantId = known(row, VARIANT_ID, id -> catalogue.variant(id) != null);
    String sku = known(row, SKU, id -> catalogue.withSku(id) != null);
    Article bySku = sku == null ? null : catalogue.withSku(sku);
    if (variantId == null) {
      variantId = bySku != null ? bySku.variantId() : unnamed(row, productId, sku, stored, alone);
    }
    if (bySku != null
        && (!bySku.variantId().equals(variantId) || !productId.equals(bySku.productId()))) {
      throw row.bad(
          SKU,
          "is taken by the variant " + bySku.variantId() + " of the product " + bySku.productId());
    }
    Article present = catalogue.variant(variantId);
    if (present != null && !productId.equals(present.productId())) {
      throw row.bad(
          PRODUCT_ID,
          "cannot have the variant "
              + variantId
              + ", which is taken by the product "
              + present.productId());
    }
    return new RowIds(productId, variantId, sku);
  }

  static @Nullable String id(CsvRow row, CsvColumn column) {
    return row.parsed(column, ShopIds::check);
  }

  /** An id that the catalogue has, spaces and all, is taken as it stands. */
  private static @Nullable String known(CsvRow row, CsvColumn column, Predicate<String> exists) {
    String exact = row.exact(column);
    if (!exact.isEmpty() && !exact.equals(row.text(column)) && exists.test(exact)) {
      return exact;
    }
    if (row.isRounded(column) && !exists.test(row.peek(column))) {
      return row.unrounded(column);
    }
    return id(row, column);
  }

  /** Its title finds a variant that has no SKU to be found by, in the file or in the catalogue. */
  private static String unnamed(
      CsvRow row,
      String productId,
      @Nullable String sku,
      List<Product.Variant> stored,
      boolean alone) {
    String title = ProductColumns.variantTitle(row);
    for (Product.Variant variant : stored) {
      boolean sameTitle =
          title == null
              ? !row.isOwn() && alone && stored.size() == 1
              : title.equals(variant.title());
      if (sameTitle && (sku == null || variant.sku() == null)) {
        return variant.id();
      }
    }
    if (sku != null) {
      return sku;
    }
    if (title != null
        && (!alone
            || stored.size() > 1
            || stored.stream().anyMatch(variant -> variant.title() != null))) {
      return row.checked(
          ProductColumns.VARIANT_TITLE, () -> ShopIds.check(fitted(productId + ":" + title)));
    }
    if (stored.size() > 1 && row.isOwn()) {
      throw row.bad(PRODUCT_ID, "has several variants; name one with variantId or sku");
    }
    return stored.size() == 1 ? stored.get(0).id() : productId;
  }
}
