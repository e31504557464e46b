package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.EXTERNAL_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ID;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.json.Fingerprint;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which product and variant a row is about. The ids that it lacks come from the catalogue, or from
 * those that it has.
 */
record RowIds(String productId, String variantId, @Nullable String sku) {
  private static final int HASH_LENGTH = 8;

  /** Stored categories and variants are found again by such ids, so this must never change. */
  private static final int LONGEST_MADE_UP = 100;

  static String productOf(CsvRow row, Articles catalogue) {
    String productId = known(row, PRODUCT_ID, id -> !catalogue.ofProduct(id).isEmpty());
    if (productId != null) {
      return productId;
    }
    String variantId = variantId(row, catalogue);
    String sku = sku(row, catalogue);
    String own = variantId != null ? variantId : sku != null ? sku : id(row, EXTERNAL_ID);
    if (own == null) {
      throw row.bad(
          PRODUCT_ID,
          FileMessage.of(
              "NO_PRODUCT_ID", "is empty, and so are variantId and sku; one of them is needed"));
    }
    Article present =
        Optional.ofNullable(variantId == null ? catalogue.withSku(own) : null)
            .orElseGet(() -> catalogue.variant(own));
    return present == null ? own : present.productId();
  }

  /** Shortens an id that Mizan makes up, and keeps it apart from others that begin alike. */
  static String fitted(String id) {
    return fitted(id, LONGEST_MADE_UP);
  }

  static String fitted(String text, int longest) {
    return CodePoints.count(text) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - HASH_LENGTH - 1))
            + "~"
            + Fingerprint.of(text).substring(0, HASH_LENGTH);
  }

  static @Nullable String variantId(CsvRow row, Articles catalogue) {
    return known(row, VARIANT_ID, id -> catalogue.variant(id) != null);
  }

  static @Nullable String sku(CsvRow row, Articles catalogue) {
    return known(row, SKU, id -> catalogue.withSku(id) != null);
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
}
