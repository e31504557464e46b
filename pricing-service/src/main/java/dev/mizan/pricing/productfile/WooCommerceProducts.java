package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.OF_THE_PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.UNPRICED;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.VISIBILITY;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row for each product and variation. A variation names its parent, which may stand anywhere, by
 * SKU or as id:44.
 */
final class WooCommerceProducts implements CsvLayout.Translator {
  private static final CsvColumn TYPE = CsvColumn.text("Type");
  private static final CsvColumn OF = CsvColumn.text("Parent product").called("Parent");
  private static final CsvColumn TAX_STATUS = CsvColumn.text("Tax status");
  private static final CsvColumn TAX_CLASS = CsvColumn.text("Tax class");
  private static final List<CsvColumn> VALUES =
      IntStream.rangeClosed(1, 30)
          .mapToObj(n -> CsvColumn.text("Attribute " + n + " value(s)"))
          .toList();

  static final CsvLayout LAYOUT =
      CsvLayout.of(
          "woocommerce",
          List.of(TITLE.called("Name"), PRICE.called("Regular price")),
          Stream.concat(
                  Stream.of(
                      PRODUCT_ID.called("ID"),
                      TYPE,
                      SKU,
                      OF,
                      SALE_PRICE,
                      SALE_START,
                      SALE_END,
                      CATEGORY_PATHS.called("Categories"),
                      BRAND_ID.called("Brands"),
                      PUBLISHED,
                      VISIBILITY,
                      TAX_STATUS,
                      TAX_CLASS,
                      CURRENCY),
                  VALUES.stream())
              .toList(),
          WooCommerceProducts::new);

  private record Parent(String id, boolean published, boolean untaxed) {}

  private final Parents<Parent> parents = new Parents<>();
  private final List<CsvColumn> values;

  private WooCommerceProducts(CsvSheet sheet) {
    values = VALUES.stream().filter(sheet::has).toList();
    sheet.survey(
        row -> {
          if (is(row, "variable")) {
            Parent parent = new Parent(idOf(row), !isOff(row), isUntaxed(row));
            parents.put("id:" + row.peek(PRODUCT_ID), parent);
            parents.put(row.peek(SKU), parent);
          }
        });
  }

  @Override
  public List<CsvRow> translate(CsvRow row) {
    if (is(row, "grouped")) {
      return row.passOver("A grouped product is sold as its parts");
    } else if (is(row, "external")) {
      return row.passOver("An external product is sold elsewhere");
    } else if (row.peek(TAX_CLASS).toLowerCase(Locale.ROOT).startsWith("reduced")) {
      row.warn("The file does not say what its reduced rate of tax is; set the product's vatRate");
    }
    if (is(row, "variation") || (!row.has(TYPE) && row.has(OF))) {
      return List.of(variation(row));
    }
    CsvRow product =
        CategoryPaths.in(row, CategoryPaths.listed(row.peek(CATEGORY_PATHS)))
            .with(PRODUCT_ID, idOf(row));
    product =
        row.has(BRAND_ID)
            ? product.with(BRAND_ID, CategoryPaths.listed(row.peek(BRAND_ID)).get(0))
            : product;
    return List.of(
        is(row, "variable")
            ? product.with(PARENT, "yes").with(PRICE, null)
            : priced(product, isUntaxed(row)));
  }

  private CsvRow variation(CsvRow row) {
    Parent parent = row.has(OF) ? parents.get(row.peek(OF)) : null;
    // Without its parent, it can still update a variant that the catalogue has.
    String productId =
        parent != null
            ? parent.id()
            : row.peek(OF).startsWith("id:") ? row.peek(OF).substring("id:".length()) : "";
    CsvRow variant =
        priced(row, isUntaxed(row) || (parent != null && parent.untaxed()))
            .without(OF_THE_PARENT)
            .with(PRODUCT_ID, productId)
            .with(VARIANT_ID, row.has(SKU) ? null : row.cell(PRODUCT_ID))
            .with(
                VARIANT_TITLE,
                values.stream().filter(row::has).map(row::peek).collect(Collectors.joining(" / ")));
    // A draft's variations are all exported as drafts.
    return isOff(row) && (parent == null || parent.published())
        ? variant.with(UNPRICED, "The variation is switched off")
        : variant;
  }

  private static CsvRow priced(CsvRow row, boolean untaxed) {
    CsvRow taxed =
        row.mentions(TAX_STATUS) || row.mentions(TAX_CLASS)
            ? row.with(TAXABLE, Boolean.toString(!untaxed))
            : row;
    return row.has(PRICE) ? taxed : taxed.with(UNPRICED, "It has no price");
  }

  /** Coupons and orders name a product by this number. */
  private static String idOf(CsvRow row) {
    return row.has(PRODUCT_ID)
        ? row.peek(PRODUCT_ID)
        : row.has(SKU) ? row.peek(SKU) : RowIds.fitted(row.peek(TITLE));
  }

  private static boolean is(CsvRow row, String type) {
    return row.peek(TYPE).toLowerCase(Locale.ROOT).contains(type);
  }

  private static boolean isOff(CsvRow row) {
    return State.of(row.peek(PUBLISHED)).filter(state -> state != State.ON).isPresent();
  }

  private static boolean isUntaxed(CsvRow row) {
    return row.peek(TAX_STATUS).matches("(?i)none|shipping")
        || row.peek(TAX_CLASS).matches("(?i)zero.*");
  }
}
