package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.COST;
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
import static dev.mizan.pricing.productfile.ProductColumns.VARIANT_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.VISIBILITY;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
  private static final CsvColumn TAX_CLASS = CsvColumn.text("tax_class_name");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "magento",
              List.of(SKU, TYPE, TITLE.called("name"), PRICE),
              List.of(
                  STORE_VIEW,
                  VARIATIONS,
                  TAX_CLASS,
                  SALE_PRICE,
                  SALE_START,
                  SALE_END,
                  CATEGORY_PATHS.called("categories"),
                  PUBLISHED,
                  VISIBILITY,
                  CURRENCY),
              MagentoProducts::new)
          .leaving(COST, "cost")
          .leaving(
              "Mizan sells variants, and no options with a price of their own", "custom_options");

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
    String type = written.peek(TYPE).toLowerCase(Locale.ROOT);
    if (written.has(STORE_VIEW) && !written.peek(STORE_VIEW).equalsIgnoreCase("admin")) {
      return written.passOver("It is for one store view, and the default values are read");
    } else if (type.equals("grouped") || type.equals("bundle")) {
      return written.passOver("A " + type + " product is priced by its parts");
    }
    CsvRow row =
        CategoryPaths.in(
            written,
            CategoryPaths.listed(written.peek(CATEGORY_PATHS)).stream()
                .map(MagentoProducts::path)
                .toList());
    if (type.equals("configurable")) {
      return List.of(row.with(PRODUCT_ID, row.cell(SKU)).with(PARENT, "yes").with(PRICE, null));
    }
    row =
        row.has(TAX_CLASS)
            ? row.with(TAXABLE, Boolean.toString(!row.peek(TAX_CLASS).matches("(?i)none|0")))
            : row;
    row = row.has(PRICE) ? row : row.with(UNPRICED, "It has no price");
    Child child = children.get(row.peek(SKU));
    if (child == null) {
      return List.of(row);
    }
    row =
        State.of(row.peek(PUBLISHED)).orElse(State.ON) == State.ON
            ? row
            : row.with(UNPRICED, "The variation is switched off");
    return List.of(
        row.without(OF_THE_PARENT)
            .with(PRODUCT_ID, child.parent())
            .with(VARIANT_TITLE, child.title()));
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
