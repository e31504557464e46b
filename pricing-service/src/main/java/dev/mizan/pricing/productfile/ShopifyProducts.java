package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.COMPARE_AT;
import static dev.mizan.pricing.productfile.ProductColumns.COST;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.GIFT_CARD;
import static dev.mizan.pricing.productfile.ProductColumns.KNOWN_BY_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_1;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_2;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_3;
import static dev.mizan.pricing.productfile.ProductColumns.PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.STATUS;
import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TAX_CLASS;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row for each variant or image, with the product's own fields on the first. It has the older
 * headings and the newer.
 */
final class ShopifyProducts {
  /** From Shopify's own tree, where Type is the shop's word. */
  private static final CsvColumn STANDARD_CATEGORY =
      CsvColumn.text("Product Category", "Standardized Product Type", "Standard Product Type");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "shopify",
              List.of(
                  PRODUCT_ID.called("Handle", "URL handle"),
                  TITLE,
                  PRICE.called("Variant Price", "Price")),
              List.of(
                  SKU.called("Variant SKU", "SKU"),
                  COMPARE_AT,
                  SALE_START,
                  SALE_END,
                  OPTION_1,
                  OPTION_2,
                  OPTION_3,
                  BRAND_ID.called("Vendor"),
                  CATEGORY_PATHS.called("Type", "Custom Product Type"),
                  STANDARD_CATEGORY,
                  GIFT_CARD,
                  TAX_CLASS.called("Variant Tax Code", "Tax code"),
                  TAXABLE.called("Variant Taxable", "Charge tax"),
                  STATUS,
                  PUBLISHED,
                  CURRENCY),
              sheet -> ShopifyProducts::translate)
          .leaving(COST, "Cost per item");

  private ShopifyProducts() {}

  private static List<CsvRow> translate(CsvRow written) {
    CsvRow filed =
        written.has(CATEGORY_PATHS) || !written.mentions(STANDARD_CATEGORY)
            ? written
            : written.with(
                CATEGORY_PATHS,
                written.peek(STANDARD_CATEGORY).replaceFirst("(?i)^Uncategorized$", ""));
    CsvRow row = CategoryPaths.in(filed, List.of(filed.peek(CATEGORY_PATHS)));
    if (Stream.of(PRICE, SKU, OPTION_1, OPTION_2, OPTION_3).anyMatch(row::has)) {
      return List.of(row.has(OPTION_1) ? row.with(KNOWN_BY_TITLE, "yes") : row);
    }
    return row.has(TITLE)
        ? List.of(row.with(PARENT, "yes"))
        : row.passOver(FileMessage.of("ONLY_AN_IMAGE", "It has only an image"));
  }
}
