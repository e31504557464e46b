package dev.mizan.coupon.couponfile;

import static dev.mizan.coupon.couponfile.CouponColumns.CODE;
import static dev.mizan.coupon.couponfile.CouponColumns.END;
import static dev.mizan.coupon.couponfile.CouponColumns.FREE_SHIPPING;
import static dev.mizan.coupon.couponfile.CouponColumns.LIMIT;
import static dev.mizan.coupon.couponfile.CouponColumns.MAY_BE_AUTOMATIC;
import static dev.mizan.coupon.couponfile.CouponColumns.MINIMUM;
import static dev.mizan.coupon.couponfile.CouponColumns.PER_CUSTOMER;
import static dev.mizan.coupon.couponfile.CouponColumns.START;
import static dev.mizan.coupon.couponfile.CouponColumns.STATUS;
import static dev.mizan.coupon.couponfile.CouponColumns.TYPE;
import static dev.mizan.coupon.couponfile.CouponColumns.USED;
import static dev.mizan.coupon.couponfile.CouponColumns.VALUE;
import static dev.mizan.coupon.couponfile.CouponColumns.WHEN;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/**
 * A row for each discount, with or without a code. It does not list a discount's products or
 * customers.
 */
final class ShopifyDiscounts {
  private static final CsvColumn KIND = CsvColumn.text("kind").called("Type");
  private static final CsvColumn CLASS = CsvColumn.text("Discount Class");
  private static final CsvColumn ONCE = CsvColumn.text("Applies Once Per Customer");
  private static final CsvColumn FOR = CsvColumn.text("Customer Selection");
  private static final CsvColumn CONTEXT = CsvColumn.text("Context");
  private static final CsvColumn METHOD = CsvColumn.text("Method", "Discount Method");
  private static final List<CsvColumn> COMBINES =
      Stream.of("Order", "Product", "Shipping")
          .map(with -> CsvColumn.text("Combines with " + with + " Discounts"))
          .toList();

  static final CsvLayout LAYOUT =
      CsvLayout.of(
          "shopify",
          List.of(CODE.called("Code", "Discount code", "Name"), VALUE, TYPE.called("Value Type")),
          List.of(
              KIND,
              CLASS,
              ONCE,
              FOR,
              CONTEXT,
              METHOD,
              COMBINES.get(0),
              COMBINES.get(1),
              COMBINES.get(2),
              STATUS,
              START,
              END,
              MINIMUM.called("Minimum Purchase Requirements"),
              USED.called("Times Used In Total", "Times Used"),
              LIMIT.called("Usage Limit Per Code", "Usage Limit")),
          ShopifyDiscounts::translator);

  private ShopifyDiscounts() {}

  /**
   * Shopify writes an amount as 99.0 and a quantity as 3. A spreadsheet drops the difference by
   * writing 99, and a script may by writing 3.0, as it then does for the counts of uses too.
   */
  private static CsvLayout.Translator translator(CsvSheet sheet) {
    AtomicBoolean keepsZeros = new AtomicBoolean();
    AtomicBoolean addsZeros = new AtomicBoolean();
    sheet.survey(
        row -> {
          keepsZeros.compareAndSet(false, endsInZero(row, VALUE) || endsInZero(row, MINIMUM));
          addsZeros.compareAndSet(false, endsInZero(row, USED) || endsInZero(row, LIMIT));
        });
    return row -> translate(row, keepsZeros.get(), addsZeros.get());
  }

  private static boolean endsInZero(CsvRow row, CsvColumn column) {
    return row.peek(column).matches(".*\\d[.,]0\\D?");
  }

  private static List<CsvRow> translate(CsvRow written, boolean keepsZeros, boolean addsZeros) {
    String kind = CsvColumn.spelling(written.peek(KIND));
    if (kind.startsWith("app")
        || written.peek(TYPE).equalsIgnoreCase("app")
        || CsvColumn.spelling(written.peek(METHOD)).startsWith("automatic")
        || !written.has(CODE)
        || written.peek(CODE).contains(" ")) {
      return written.passOver(
          FileMessage.of(
              "AUTOMATIC_DISCOUNT", "It is an automatic discount or an app's, and no code"));
    } else if (kind.startsWith("buy")) {
      return written.passOver(
          FileMessage.of(
              "BUY_X_GET_Y", "The file does not say what to buy and what to get; make it a deal"));
    }
    boolean shipping =
        kind.equals("freeshipping") || written.peek(CLASS).equalsIgnoreCase("shipping");
    CsvRow row =
        written
            .withNumber(
                VALUE,
                shipping ? BigDecimal.ZERO : written.require(VALUE, written.decimal(VALUE)).abs())
            .with(FREE_SHIPPING, Boolean.toString(shipping))
            .with(PER_CUSTOMER, written.state(ONCE) == State.ON ? "1" : "")
            .with(WHEN, "");
    if (written.peek(MINIMUM).matches("\\d{1,9}") || (addsZeros && endsInZero(written, MINIMUM))) {
      row =
          keepsZeros && !addsZeros
              ? row.with(MINIMUM, "")
                  .with(
                      WHEN,
                      "{\"fact\": \"cart.units\", \"gte\": "
                          + Integer.parseInt(written.peek(MINIMUM))
                          + "}")
              : CouponColumns.switchedOff(
                  row,
                  FileMessage.of(
                      "MINIMUM_IN_DOUBT",
                      "The minimum may be an amount or a number of items, and is read as an amount"));
    }
    if (written.peek(CLASS).equalsIgnoreCase("product") || kind.contains("product")) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "FOR_UNNAMED_PRODUCTS",
                  "It is for certain products, which the file does not name"));
    }
    if (Stream.of(FOR, CONTEXT)
        .anyMatch(
            column ->
                written.has(column) && !CsvColumn.spelling(written.peek(column)).equals("all"))) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "FOR_UNNAMED_CUSTOMERS",
                  "It is for certain customers or markets, which the file does not name"));
    }
    if (COMBINES.stream()
        .anyMatch(with -> written.mentions(with) && written.state(with) != State.ON)) {
      row.warn(
          FileMessage.of(
              "DID_NOT_COMBINE",
              "It did not combine with every other discount. Here it does, unless a group says otherwise"));
    }
    return List.of(
        isACode(written) || written.state(STATUS) == State.ENDED
            ? row
            : row.with(MAY_BE_AUTOMATIC, "yes"));
  }

  /** Under Name stands a code or an automatic discount's title. Only a code has limits of use. */
  private static boolean isACode(CsvRow row) {
    return !CsvColumn.spelling(row.label(CODE)).equals("name")
        || CsvColumn.spelling(row.peek(METHOD)).contains("code")
        || row.state(ONCE) == State.ON
        || (row.has(LIMIT) && !State.isNothing(row.peek(LIMIT)));
  }
}
