package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.KNOWN_BY_TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.OF_THE_PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.OPTIONS;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_1;
import static dev.mizan.pricing.productfile.ProductColumns.PARENT;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.SALE;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_AR;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For layouts in which a product's variants follow it, and take its price where they have none. */
final class OptionsBelow implements CsvLayout.Translator {
  private final Predicate<CsvRow> isAnOption;
  private @Nullable CsvRow product;

  OptionsBelow(Predicate<CsvRow> isAnOption) {
    this.isAnOption = isAnOption;
  }

  @Override
  public List<CsvRow> translate(CsvRow row) {
    if (!isAnOption.test(row)) {
      String id =
          Stream.of(PRODUCT_ID, SKU, TITLE_AR, TITLE)
              .filter(row::has)
              .map(row::peek)
              .findFirst()
              .orElse("");
      product = row.without(OPTIONS).with(PRODUCT_ID, RowIds.fitted(id));
      return List.of(product.with(PARENT, "yes"));
    }
    if (product == null) {
      throw row.bad(
          OPTION_1,
          FileMessage.of("OPTION_WITHOUT_PRODUCT", "is an option with no product above it"));
    }
    CsvRow priced =
        row.has(PRICE) ? row : row.orFrom(product, List.of(PRICE)).orFrom(product, SALE);
    return List.of(
        priced
            .without(OF_THE_PARENT)
            .with(TAXABLE, null)
            .with(KNOWN_BY_TITLE, row.has(OPTION_1) ? "yes" : null)
            .with(PRODUCT_ID, product.cell(PRODUCT_ID)));
  }
}
