package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.COST;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.KNOWN_BY_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.MAX_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.MIN_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.OF_THE_PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRICED_OPTION;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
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
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row for each product and store view. A configurable product lists its variants, which stand
 * anywhere as simple products.
 */
final class MagentoProducts implements CsvLayout.Translator {
  private static final CsvColumn TYPE = CsvColumn.text("product_type");
  private static final CsvColumn STORE_VIEW = CsvColumn.text("store_view_code");
  private static final CsvColumn VARIATIONS = CsvColumn.text("configurable_variations");
  private static final CsvColumn OPTIONS = CsvColumn.text("custom_options");
  private static final CsvColumn USUAL_MIN = CsvColumn.text("use_config_min_sale_qty");
  private static final CsvColumn USUAL_MAX = CsvColumn.text("use_config_max_sale_qty");
  private static final Set<String> GOODS = Set.of("", "simple", "virtual", "downloadable");

  /** As in {@code name=Size,required=1,price=5.0000}. */
  private static final Pattern PAID = Pattern.compile("(?:^|,)price=[0.]*[1-9]");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "magento",
              List.of(SKU, TYPE, TITLE.called("name"), PRICE),
              List.of(
                  STORE_VIEW,
                  VARIATIONS,
                  TAX_CLASS,
                  OPTIONS,
                  MIN_QUANTITY.called("min_cart_qty"),
                  USUAL_MIN,
                  MAX_QUANTITY.called("max_cart_qty"),
                  USUAL_MAX,
                  SALE_PRICE,
                  SALE_START,
                  SALE_END,
                  CATEGORY_PATHS.called("categories"),
                  PUBLISHED,
                  VISIBILITY,
                  CURRENCY),
              MagentoProducts::new)
          .leaving(COST, "cost");

  private record Child(String parent, String title) {}

  private final Parents<Child> children = new Parents<>();

  private MagentoProducts(CsvSheet sheet) {
    sheet.survey(
        row ->
            Stream.of(row.peek(VARIATIONS).split("\\|"))
                .forEach(variation -> note(row.peek(SKU), variation)));
  }

  @Override
  public List<CsvRow> translate(CsvRow written) {
    String type = CsvColumn.spelling(written.peek(TYPE));
    if (written.has(STORE_VIEW) && !written.peek(STORE_VIEW).equalsIgnoreCase("admin")) {
      return written.passOver(
          FileMessage.of(
              "STORE_VIEW", "It is for one store view, and the default values are read"));
    } else if (type.equals("grouped") || type.equals("bundle")) {
      return written.passOver(
          FileMessage.of("PRICED_BY_PARTS", "A {0} product is priced by its parts", type));
    }
    CsvRow row =
        CategoryPaths.in(
            withTerms(written),
            CategoryPaths.listed(written.peek(CATEGORY_PATHS)).stream()
                .map(MagentoProducts::path)
                .toList());
    if (type.equals("configurable")) {
      return List.of(
          row.with(PRODUCT_ID, row.cell(SKU))
              .with(PARENT, "yes")
              .without(List.of(PRICE, TAX_CLASS)));
    }
    row = GOODS.contains(type) ? row : UnreadTerms.ofType(row, type);
    row = row.has(PRICE) ? row : row.with(UNPRICED, VariantEdit.NO_PRICE);
    Child child = children.get(row.peek(SKU));
    if (child == null) {
      return List.of(row);
    }
    row =
        !row.has(PUBLISHED) || State.of(row.peek(PUBLISHED)).orElse(State.OFF) == State.ON
            ? row
            : row.with(UNPRICED, VariantEdit.SWITCHED_OFF);
    return List.of(
        row.without(OF_THE_PARENT)
            .with(PRODUCT_ID, child.parent())
            .with(VARIANT_TITLE, child.title())
            .with(KNOWN_BY_TITLE, child.title().isEmpty() ? null : "yes"));
  }

  private static CsvRow withTerms(CsvRow written) {
    CsvRow row = written;
    for (String option : row.peek(OPTIONS).split("\\|", -1)) {
      if (PAID.matcher(option).find() && option.contains("required=1")) {
        row = row.with(PRICED_OPTION, "yes");
      } else if (!option.isEmpty()) {
        row.warn(FileMessage.of("CUSTOM_OPTIONS", "Its custom options are not read"));
      }
    }
    row = row.peek(USUAL_MIN).equals("1") ? row.with(MIN_QUANTITY, null) : row;
    row = row.peek(USUAL_MAX).equals("1") ? row.with(MAX_QUANTITY, null) : row;
    // By number, 1 is hidden. In any language, "Catalog, Search" is the one with a comma.
    String visibility = row.peek(VISIBILITY);
    return visibility.matches("[1-4]|.+,.+")
        ? row.with(VISIBILITY, Boolean.toString(!visibility.equals("1")))
        : row;
  }

  /** As in {@code sku=TEE-S,size=S,color=Red}. */
  private void note(String parent, String variation) {
    Map<Boolean, List<String>> bySku =
        Stream.of(variation.split(","))
            .map(field -> field.split("=", 2))
            .filter(pair -> pair.length == 2)
            .collect(
                Collectors.partitioningBy(
                    pair -> pair[0].strip().equalsIgnoreCase("sku"),
                    Collectors.mapping(pair -> pair[1].strip(), Collectors.toList())));
    bySku
        .getOrDefault(true, List.of())
        .forEach(
            sku ->
                children.put(
                    sku,
                    new Child(parent, String.join(" / ", bySku.getOrDefault(false, List.of())))));
  }

  /** Every path begins with the store's root, which is no category to a shopper. */
  private static String path(String written) {
    return Stream.of(written.split("(?<!\\\\)/"))
        .skip(1)
        .map(name -> name.replace("\\/", "/"))
        .collect(Collectors.joining(" > "));
  }
}
