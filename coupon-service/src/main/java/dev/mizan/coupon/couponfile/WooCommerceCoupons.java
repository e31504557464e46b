package dev.mizan.coupon.couponfile;

import static dev.mizan.coupon.couponfile.CouponColumns.CAP;
import static dev.mizan.coupon.couponfile.CouponColumns.CATEGORIES;
import static dev.mizan.coupon.couponfile.CouponColumns.CODE;
import static dev.mizan.coupon.couponfile.CouponColumns.CUSTOMERS;
import static dev.mizan.coupon.couponfile.CouponColumns.END;
import static dev.mizan.coupon.couponfile.CouponColumns.FREE_SHIPPING;
import static dev.mizan.coupon.couponfile.CouponColumns.LIMIT;
import static dev.mizan.coupon.couponfile.CouponColumns.MINIMUM;
import static dev.mizan.coupon.couponfile.CouponColumns.NAME;
import static dev.mizan.coupon.couponfile.CouponColumns.NOT_CATEGORIES;
import static dev.mizan.coupon.couponfile.CouponColumns.NOT_DISCOUNTED;
import static dev.mizan.coupon.couponfile.CouponColumns.NOT_PRODUCTS;
import static dev.mizan.coupon.couponfile.CouponColumns.PER_CUSTOMER;
import static dev.mizan.coupon.couponfile.CouponColumns.PRODUCTS;
import static dev.mizan.coupon.couponfile.CouponColumns.START;
import static dev.mizan.coupon.couponfile.CouponColumns.STATUS;
import static dev.mizan.coupon.couponfile.CouponColumns.TYPE;
import static dev.mizan.coupon.couponfile.CouponColumns.USED;
import static dev.mizan.coupon.couponfile.CouponColumns.VALUE;
import static dev.mizan.coupon.couponfile.CouponColumns.WHEN;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;

/** WooCommerce's own fields of a coupon, as its export plugins write them. */
final class WooCommerceCoupons {
  private static final CsvColumn MAXIMUM = CsvColumn.number("maximum_amount", "Maximum spend");
  private static final CsvColumn MOST_ITEMS = CsvColumn.number("limit_usage_to_x_items");
  private static final CsvColumn ALONE = CsvColumn.text("individual_use", "Individual use only");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
          "woocommerce",
          List.of(
              CODE.called("post_title", "coupon_code", "code", "Title"),
              TYPE.called("discount_type", "Coupon type"),
              VALUE.called("coupon_amount")),
          List.of(
              NAME.called("post_excerpt", "description", "Coupon description", "Excerpt"),
              STATUS.called("post_status", "status"),
              START.called("_wt_coupon_start_date", "meta:_wt_coupon_start_date", "Start date"),
              END.called("date_expires", "expiry_date", "Coupon expiry date", "Expiration date"),
              CAP,
              ALONE,
              MINIMUM,
              MAXIMUM,
              LIMIT,
              PER_CUSTOMER,
              USED,
              MOST_ITEMS,
              FREE_SHIPPING,
              PRODUCTS.called("product_ids", "Products"),
              NOT_PRODUCTS.called(
                  "exclude_product_ids", "excluded_product_ids", "Exclude products"),
              CATEGORIES.called("product_categories"),
              NOT_CATEGORIES.called(
                  "exclude_product_categories",
                  "excluded_product_categories",
                  "Exclude categories"),
              NOT_DISCOUNTED.called("exclude_sale_items"),
              CUSTOMERS.called("customer_email", "Allowed emails", "email_restrictions")),
          sheet -> WooCommerceCoupons::translate);

  private WooCommerceCoupons() {}

  private static List<CsvRow> translate(CsvRow written) {
    TypeLabel type = TypeLabel.of(written.peek(TYPE)).orElse(null);
    if (type == null) {
      return written.passOver(
          FileMessage.of(
              "EXTENSION_TYPE",
              "Its type is an extension's, such as store credit or a subscription's discount"));
    }
    CsvRow row = written.with(VALUE, written.has(VALUE) ? written.cell(VALUE) : "0");
    for (CsvColumn limit : List.of(LIMIT, PER_CUSTOMER, CAP)) {
      row = row.has(limit) && !isSet(row, limit) ? row.with(limit, "") : row;
    }
    if (row.peek(END).matches("\\d{9,10}")) {
      row = row.with(END, Instant.ofEpochSecond(Long.parseLong(row.peek(END))).toString());
    }
    // A coupon there expires as its date begins.
    Instant day = row.peek(END).contains(":") ? null : row.instant(END, ZoneOffset.UTC);
    if (day != null) {
      row = row.with(END, LocalDateTime.ofInstant(day, ZoneOffset.UTC).toString());
    }
    if (row.mentions(MAXIMUM)) {
      row =
          row.with(
              WHEN,
              isSet(row, MAXIMUM)
                  ? Json.MAPPER
                      .createObjectNode()
                      .put("fact", "cart.subtotal")
                      .put("lte", row.decimal(MAXIMUM))
                      .toString()
                  : "");
    }
    if (row.has(CUSTOMERS)) {
      row.warn(
          FileMessage.of(
              "FOR_EMAILS",
              "It is for certain email addresses, which are kept as customerIds; change them if your customers have other ids"));
    }
    if (row.state(ALONE) == State.ON) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "INDIVIDUAL_USE",
                  "It could not be used with another coupon, which here takes a group"));
    }
    return List.of(
        isSet(row, MOST_ITEMS) && type != TypeLabel.FIXED
            ? CouponColumns.switchedOff(
                row,
                FileMessage.of(
                    "LIMITED_ITEMS",
                    "It was limited to a number of items, which only a deal can be"))
            : row);
  }

  private static boolean isSet(CsvRow row, CsvColumn column) {
    BigDecimal number = row.count(column);
    return number != null && number.signum() > 0;
  }
}
