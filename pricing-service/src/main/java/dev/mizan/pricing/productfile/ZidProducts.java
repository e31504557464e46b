package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.COST;
import static dev.mizan.pricing.productfile.ProductColumns.CURRENCY;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_1;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_2;
import static dev.mizan.pricing.productfile.ProductColumns.OPTION_3;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE_AR;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Each text in Arabic and in English, under a row of section titles. A row with an option's value
 * is a variant of the product above it.
 */
final class ZidProducts {
  private static final CsvColumn HAS_VARIANTS = CsvColumn.text("has_variants");
  private static final CsvColumn VAT_FREE = CsvColumn.text("vat_free");

  /** What stands in for a column that is empty. */
  private static final Map<CsvColumn, CsvColumn> ARABIC =
      Map.of(
          CATEGORY_PATHS,
          CsvColumn.text("categories_ar"),
          OPTION_1,
          CsvColumn.text("option1_value_ar"),
          OPTION_2,
          CsvColumn.text("option2_value_ar"),
          OPTION_3,
          CsvColumn.text("option3_value_ar"));

  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "zid",
              List.of(SKU, TITLE_AR.called("name_ar"), PRICE),
              Stream.concat(
                      Stream.of(
                          TITLE.called("name_en"),
                          SALE_PRICE,
                          SALE_START,
                          SALE_END,
                          CATEGORY_PATHS.called("categories_en"),
                          PUBLISHED,
                          VAT_FREE,
                          HAS_VARIANTS,
                          CURRENCY,
                          OPTION_1.called("option1_value_en"),
                          OPTION_2.called("option2_value_en"),
                          OPTION_3.called("option3_value_en")),
                      ARABIC.values().stream().sorted(Comparator.comparing(CsvColumn::name)))
                  .toList(),
              sheet -> {
                OptionsBelow family =
                    new OptionsBelow(
                        row -> row.has(OPTION_1) && row.state(HAS_VARIANTS) != State.ON);
                return row ->
                    family.translate(
                        inOneLanguage(
                            row.has(VAT_FREE)
                                ? row.with(
                                    TAXABLE, Boolean.toString(row.state(VAT_FREE) != State.ON))
                                : row));
              })
          .leaving(COST, "cost");

  private ZidProducts() {}

  private static CsvRow inOneLanguage(CsvRow written) {
    CsvRow row = written;
    for (Map.Entry<CsvColumn, CsvColumn> pair : ARABIC.entrySet()) {
      row =
          row.has(pair.getKey()) || !row.mentions(pair.getValue())
              ? row
              : row.with(pair.getKey(), row.cell(pair.getValue()));
    }
    return row;
  }
}
