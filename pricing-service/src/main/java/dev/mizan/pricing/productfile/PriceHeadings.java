package dev.mizan.pricing.productfile;

import dev.mizan.csv.reading.CsvLayout;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Tells by a heading's spelling which price a column has: with VAT or without, regular or reduced.
 */
final class PriceHeadings {
  private static final Predicate<String> A_PRICE =
      having(
          "^(?:(?:regular|retail|selling|sales?|special|unit|product|gross|net)?price|ה?מחיר|(?:ال)?سعر)");
  private static final Predicate<String> REDUCED =
      having("^sale(?!s)|special|discount|promo|מבצע|הנחה|تخفيض|مخفض|خصم");
  private static final Predicate<String> WITH_VAT =
      having(
          "(?:inc|incl|included|including|inclusive|with|after)(?:of)?(?:tax|vat)|(?:tax|vat)inc|gross"
              + "|(?<!לא)כוללמעמ|(?<!غير)شامل|(?:مع|بعد)الضريبة");
  private static final Predicate<String> WITHOUT_VAT =
      having(
          "(?:ex|exc|excl|excluded|excluding|exclusive|without|before)(?:of)?(?:tax|vat)|(?:tax|vat)exc|^netprice|pricenet"
              + "|(?:לפני|ללא|בלי|לאכולל)מעמ|غيرشامل|(?:دون|قبل)(?:ال)?ضريبة");

  private PriceHeadings() {}

  /** A guess then takes the prices that are written as the shop's are, and never the others. */
  static CsvLayout agreeingWith(boolean vatIncludedInPrices, CsvLayout layout) {
    Predicate<String> same = vatIncludedInPrices ? WITH_VAT : WITHOUT_VAT;
    Predicate<String> other = vatIncludedInPrices ? WITHOUT_VAT : WITH_VAT;
    // PrestaShop's template has one column that is headed as both.
    Predicate<String> disagrees = other.and(same.negate());
    return layout
        .with(ProductColumns.PRICE.preferring(A_PRICE.and(same)).butNever(disagrees.or(REDUCED)))
        .with(
            ProductColumns.SALE_PRICE
                .preferring(A_PRICE.and(same).and(REDUCED))
                .butNever(disagrees));
  }

  private static Predicate<String> having(String regex) {
    return Pattern.compile(regex).asPredicate();
  }
}
