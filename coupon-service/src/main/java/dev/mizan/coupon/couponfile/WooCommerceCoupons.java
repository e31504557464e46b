package dev.mizan.coupon.couponfile;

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
import static dev.mizan.coupon.couponfile.CouponColumns.STACKING;
import static dev.mizan.coupon.couponfile.CouponColumns.STATUS;
import static dev.mizan.coupon.couponfile.CouponColumns.TYPE;
import static dev.mizan.coupon.couponfile.CouponColumns.USED;
import static dev.mizan.coupon.couponfile.CouponColumns.VALUE;
import static dev.mizan.coupon.couponfile.CouponColumns.WHEN;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** WooCommerce's own fields of a coupon, as its export plugins write them. */
final class WooCommerceCoupons {
  private static final CsvColumn MAXIMUM = CsvColumn.number("maximum_amount");
  private static final CsvColumn MOST_ITEMS = CsvColumn.number("limit_usage_to_x_items");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "woocommerce",
              List.of(
                  CODE.called("post_title", "coupon_code", "code"),
                  TYPE.called("discount_type"),
                  VALUE.called("coupon_amount")),
              List.of(
                  NAME.called("post_excerpt", "description"),
                  STATUS.called("post_status"),
                  END.called("date_expires", "expiry_date"),
                  MINIMUM,
                  MAXIMUM,
                  LIMIT,
                  PER_CUSTOMER,
                  USED,
                  MOST_ITEMS,
                  FREE_SHIPPING,
                  PRODUCTS,
                  NOT_PRODUCTS,
                  CATEGORIES.called("product_categories"),
                  NOT_CATEGORIES.called("exclude_product_categories"),
                  NOT_DISCOUNTED.called("exclude_sale_items"),
                  CUSTOMERS.called("customer_email")),
              sheet -> WooCommerceCoupons::translate)
          .leaving(STACKING, "individual_use");

  private WooCommerceCoupons() {}

  private static List<CsvRow> translate(CsvRow written) {
    String type = written.peek(TYPE).toLowerCase(Locale.ROOT);
    if (!type.matches("percent(_product)?|fixed_(cart|product)")) {
      return written.passOver(
          "Its type is an extension's, such as store credit or a subscription's discount");
    }
    CsvRow row =
        written
            .with(TYPE, type.startsWith("percent") ? "percent" : "fixed")
            .with(VALUE, written.has(VALUE) ? written.cell(VALUE) : "0");
    for (CsvColumn limit : List.of(LIMIT, PER_CUSTOMER)) {
      row = row.has(limit) && !isSet(row, limit) ? row.with(limit, "") : row;
    }
    // A coupon there expires as its date begins.
    row =
        row.has(END) && !row.peek(END).matches(".*:.*|\\d+")
            ? row.with(END, row.peek(END) + " 00:00")
            : row;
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
          "It is for certain email addresses, which are kept as customerIds; change them if your customers have other ids");
    }
    if (type.equals("fixed_product")) {
      row =
          CouponColumns.switchedOff(
              row, "Its amount came off each item, and here it comes off the cart once");
    }
    return List.of(
        isSet(row, MOST_ITEMS) && !type.equals("fixed_cart")
            ? CouponColumns.switchedOff(
                row, "It was limited to a number of items, which only a deal can be")
            : row);
  }

  private static boolean isSet(CsvRow row, CsvColumn column) {
    BigDecimal number = row.decimal(column);
    return number != null && number.signum() > 0;
  }
}
