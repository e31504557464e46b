package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.EXTERNAL_ID;
import static dev.mizan.pricing.productfile.ProductColumns.KNOWN_BY_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.MAX_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.OF_THE_PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.ORPHAN;
import static dev.mizan.pricing.productfile.ProductColumns.PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TAX_CLASS;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.UNPRICED;
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.VISIBILITY;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row for each product and variation. A variation names its parent, which may stand anywhere, by
 * SKU or as id:44.
 */
final class WooCommerceProducts implements CsvLayout.Translator {
  static final CsvColumn TYPE = CsvColumn.text("Type");
  static final CsvColumn OF = CsvColumn.text("Parent product").called("Parent");
  static final CsvColumn TAX_STATUS = CsvColumn.text("Tax status");
  static final List<CsvColumn> VALUES =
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
                          MAX_QUANTITY.called("Sold individually?"),
                          CURRENCY),
                      VALUES.stream())
                  .toList(),
              WooCommerceProducts::new)
          .orTranslated(TranslatedWooCommerce.RECOGNISER);

  /** An extension adds types of its own. */
  private static final Pattern GOODS =
      Pattern.compile("(?:simple|variable|variation|virtual|downloadable)*+");

  private record Parent(String id, boolean published, boolean untaxed, String taxClass) {}

  private final Parents<Parent> parents = new Parents<>();
  private final List<CsvColumn> values;

  private WooCommerceProducts(CsvSheet sheet) {
    values = VALUES.stream().filter(sheet::has).toList();
    sheet.survey(
        row -> {
          if (isVariable(row)) {
            Parent parent = new Parent(idOf(row), !isOff(row), isUntaxed(row), row.peek(TAX_CLASS));
            parents.put("id:" + number(row), parent);
            parents.put(row.peek(SKU), parent);
          }
        });
  }

  @Override
  public List<CsvRow> translate(CsvRow written) {
    if (is(written, "grouped")) {
      return written.passOver(
          FileMessage.of("PRICED_BY_PARTS", "A grouped product is sold as its parts"));
    } else if (is(written, "external")) {
      return written.passOver(
          FileMessage.of("EXTERNAL_PRODUCT", "An external product is sold elsewhere"));
    }
    String type = written.peek(TYPE);
    CsvRow row =
        GOODS.matcher(CsvColumn.spelling(type)).matches()
            ? written
            : UnreadTerms.ofType(written, type);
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
        isVariable(row)
            ? product.with(PARENT, "yes").without(List.of(PRICE, TAX_CLASS))
            : priced(taxed(product, isUntaxed(row))).with(KNOWN_BY_TITLE, "yes"));
  }

  private CsvRow variation(CsvRow row) {
    Parent parent = row.has(OF) ? parents.get(row.peek(OF)) : null;
    // Without its parent, it can still update a variant that the catalogue has.
    String productId =
        parent != null
            ? parent.id()
            : row.peek(OF).startsWith("id:") ? row.peek(OF).substring("id:".length()) : "";
    CsvRow variant =
        priced(taxed(row, parent))
            .without(OF_THE_PARENT)
            .with(PRODUCT_ID, productId)
            .with(ORPHAN, parent == null ? "yes" : null)
            .with(EXTERNAL_ID, row.has(PRODUCT_ID) ? number(row) : null);
    if (!values.isEmpty()) {
      variant =
          variant.with(
              VARIANT_TITLE,
              values.stream().filter(row::has).map(row::peek).collect(Collectors.joining(" / ")));
    }
    variant = variant.with(KNOWN_BY_TITLE, variant.has(VARIANT_TITLE) ? "yes" : null);
    // A draft's variations are all exported as drafts.
    return isOff(row) && (parent == null || parent.published())
        ? variant.with(UNPRICED, VariantEdit.SWITCHED_OFF)
        : variant;
  }

  /** A variation has its parent's tax status, and its class unless it names another. */
  private static CsvRow taxed(CsvRow variation, @Nullable Parent parent) {
    boolean inherits = variation.peek(TAX_CLASS).matches("(?i)|parent");
    if (parent == null) {
      return inherits && !isUntaxed(variation)
          ? variation.with(TAX_CLASS, null)
          : taxed(variation, isUntaxed(variation));
    }
    return taxed(
        inherits && variation.mentions(TAX_CLASS)
            ? variation.with(TAX_CLASS, parent.taxClass())
            : variation,
        isUntaxed(variation) || parent.untaxed());
  }

  private static CsvRow taxed(CsvRow row, boolean untaxed) {
    return row.mentions(TAX_STATUS) || row.mentions(TAX_CLASS)
        ? row.with(TAXABLE, Boolean.toString(!untaxed))
        : row;
  }

  private static CsvRow priced(CsvRow row) {
    return row.has(PRICE) ? row : row.with(UNPRICED, VariantEdit.NO_PRICE);
  }

  private static boolean isVariable(CsvRow row) {
    return row.has(TYPE)
        ? is(row, "variable")
        : row.mentions(OF) && !row.has(OF) && !row.has(PRICE);
  }

  /** Coupons and orders name a product by this number. */
  private static String idOf(CsvRow row) {
    return row.has(PRODUCT_ID)
        ? number(row)
        : row.has(SKU) ? row.peek(SKU) : RowIds.fitted(row.peek(TITLE));
  }

  /** A table that went through a program for statistics has 12.0 for 12. */
  private static String number(CsvRow row) {
    return row.peek(PRODUCT_ID).replaceFirst("(?<=\\d)\\.0$", "");
  }

  private static boolean is(CsvRow row, String type) {
    return CsvColumn.spelling(row.peek(TYPE)).contains(type);
  }

  private static boolean isOff(CsvRow row) {
    return row.has(PUBLISHED) && State.of(row.peek(PUBLISHED)).orElse(State.OFF) != State.ON;
  }

  private static boolean isUntaxed(CsvRow row) {
    return row.peek(TAX_STATUS).matches("(?i)none|shipping");
  }
}
