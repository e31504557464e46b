package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.DISCOUNTABLE;
import static dev.mizan.pricing.productfile.ProductColumns.GIFT_CARD;
import static dev.mizan.pricing.productfile.ProductColumns.MAX_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.MIN_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.OTHER_TYPE;
import static dev.mizan.pricing.productfile.ProductColumns.PRICED_OPTION;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.text.CodePoints;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Terms of a product's sale that Mizan cannot keep. A product that has one is switched off. */
final class UnreadTerms {
  /** Magento writes 10000 for no limit, and the others 0. */
  private static final Pattern QUANTITY = Pattern.compile("[1-9]\\d{0,3}(?:[.,]0+)?");

  private UnreadTerms() {}

  /** Null where the row has none. */
  static @Nullable FileMessage of(CsvRow row) {
    if (row.has(OTHER_TYPE)) {
      return FileMessage.of(
          "NOT_PLAIN_GOODS", "Its type \"{0}\" is not sold as plain goods", row.peek(OTHER_TYPE));
    } else if (row.has(PRICED_OPTION)) {
      return FileMessage.of("PRICED_OPTION", "It needs an option that adds to its price");
    } else if (row.has(GIFT_CARD) && !says(row, GIFT_CARD, State.OFF)) {
      return FileMessage.of(
          "GIFT_CARD_PRODUCT", "It is a gift card, and would be sold as goods that issue no card");
    } else if (says(row, DISCOUNTABLE, State.OFF)) {
      return FileMessage.of(
          "NOT_DISCOUNTABLE", "No discount applies to it, and Mizan's promotions would");
    } else if (isAQuantity(row, MAX_QUANTITY)
        || says(row, MAX_QUANTITY, State.ON)
        || (isAQuantity(row, MIN_QUANTITY) && !says(row, MIN_QUANTITY, State.ON))) {
      return FileMessage.of(
          "QUANTITY_LIMIT",
          "It has a limit on the quantity that one may buy, which Mizan does not keep");
    }
    return null;
  }

  /** For a subscription, a booking, or whatever else a price for each unit does not describe. */
  static CsvRow ofType(CsvRow row, String type) {
    return row.with(OTHER_TYPE, CodePoints.shortened(type));
  }

  private static boolean isAQuantity(CsvRow row, CsvColumn column) {
    return row.has(column) && QUANTITY.matcher(row.peek(column)).matches();
  }

  private static boolean says(CsvRow row, CsvColumn column, State state) {
    return row.has(column) && State.of(row.peek(column)).orElse(null) == state;
  }
}
