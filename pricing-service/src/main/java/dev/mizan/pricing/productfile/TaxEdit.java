package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.TAXABLE;
import static dev.mizan.pricing.productfile.ProductColumns.TAX_CLASS;
import static dev.mizan.pricing.productfile.ProductColumns.VAT_RATE;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.text.CodePoints;
import java.math.BigDecimal;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one product's VAT. Other systems name a class, and keep its rate elsewhere.
 */
final class TaxEdit {
  private static final Pattern UNTAXED =
      Pattern.compile("none|0|zero(?:rated?|tax|vat)?|(?:tax|vat)?exempt|nontaxable|notax");

  /** Magento's class in English, by number and in German, and Avalara's code for general goods. */
  private static final Pattern USUAL =
      Pattern.compile(
          "(?:standard|default)(?:rate|tax|vat)?|taxable(?:goods)?|2|vollbesteuerteartikel|p0000000");

  private record Doubt(CsvRow row, FileMessage why) {}

  private final MergedCell<BigDecimal> rate = new MergedCell<>();
  private @Nullable Boolean taxable;
  private @Nullable Doubt doubt;

  void add(CsvRow row) {
    BigDecimal written = row.fraction(VAT_RATE);
    rate.hear(
        row,
        VAT_RATE,
        written == null ? null : row.checked(VAT_RATE, () -> VatRate.of(written).value()));
    String named = row.has(TAX_CLASS) ? CsvColumn.spelling(row.peek(TAX_CLASS)) : null;
    if ((row.has(TAXABLE) && row.state(TAXABLE) != State.ON)
        || (named != null && UNTAXED.matcher(named).matches())) {
      hear(row, false);
    } else if (named != null && !USUAL.matcher(named).matches()) {
      doubt =
          new Doubt(
              row,
              FileMessage.of(
                  "UNKNOWN_TAX_CLASS",
                  "The file gives no rate for the tax class \"{0}\"",
                  CodePoints.shortened(row.peek(TAX_CLASS))));
    } else if (named != null || row.has(TAXABLE)) {
      hear(row, true);
    }
  }

  /** Tells the row and the reason, where neither the file nor the catalogue has the rate. */
  void ifUnknown(@Nullable BigDecimal present, BiConsumer<CsvRow, FileMessage> action) {
    if (doubt != null && rate.over(present) == null) {
      action.accept(doubt.row(), doubt.why().followedBy(", and the product has no vatRate"));
    }
  }

  /** That a product is taxed says nothing against a rate of its own. */
  @Nullable BigDecimal over(@Nullable BigDecimal present) {
    BigDecimal own = rate.over(present);
    if (taxable == null || doubt != null) {
      return own;
    }
    return !taxable ? BigDecimal.ZERO : own != null && own.signum() == 0 ? null : own;
  }

  private void hear(CsvRow row, boolean taxed) {
    if (taxable != null && taxable != taxed) {
      doubt =
          new Doubt(
              row,
              FileMessage.of(
                  "PARTLY_UNTAXED", "Only some of the product's variants are free of VAT"));
    }
    taxable = taxed;
  }
}
