package dev.mizan.coupon.couponfile;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.EndColumn;
import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.stream.Stream;

/**
 * The columns of a file of coupons, which are those of their export, and a few that other systems
 * need.
 */
public final class CouponColumns {
  static final CsvColumn CODE =
      CsvColumn.text("code", "Coupon code", "Discount code")
          .orPerhaps("Coupon", "Voucher", "Promo code");
  static final CsvColumn ID = CsvColumn.text("id");
  static final CsvColumn NAME = CsvColumn.text("name").orPerhaps("Description", "Title");
  static final CsvColumn TYPE = CsvColumn.text("type", "Discount Type", "Coupon type");
  static final CsvColumn VALUE =
      CsvColumn.number("value")
          .orPerhaps("Amount", "Discount", "Discount Value", "Discount Amount");
  static final CsvColumn CURRENCY = CsvColumn.text("currency");
  static final CsvColumn IS_ACTIVE = CsvColumn.text("isActive", "active", "enabled");
  static final CsvColumn STATUS = CsvColumn.text("status", "state");
  static final CsvColumn START =
      CsvColumn.date("startAt", "Start", "Start Date", "Starts at", "Valid from");
  static final CsvColumn END = EndColumn.named("endAt");
  static final CsvColumn MINIMUM =
      CsvColumn.number(
          "minOrderTotal",
          "Minimum order",
          "Minimum spend",
          "minimum_amount",
          "Minimum order amount",
          "Min order",
          "Min spend");
  static final CsvColumn CAP =
      CsvColumn.number(
          "maxDiscount",
          "Maximum discount",
          "Max discount amount",
          "Maximum discount amount",
          "Discount cap",
          "_wt_max_discount",
          "meta:_wt_max_discount",
          "wc_sc_max_discount",
          "meta:wc_sc_max_discount");
  static final CsvColumn LIMIT =
      CsvColumn.number("usageLimit", "Redemption Limit", "Max uses", "Usage limit per coupon");
  static final CsvColumn PER_CUSTOMER =
      CsvColumn.number(
          "usagePerUser", "usage_limit_per_user", "Uses per customer", "Usage limit per customer");
  static final CsvColumn USED =
      CsvColumn.number(
          "usedCount", "usage_count", "Times used", "Redeemed Quantity", "No of times used");
  static final CsvColumn BUDGET = CsvColumn.number("budget");
  static final CsvColumn SPENT = CsvColumn.number("spent");
  static final CsvColumn FREE_SHIPPING = CsvColumn.text("freeShipping", "Allow free shipping");
  static final CsvColumn PRODUCTS = CsvColumn.text("productIds");
  static final CsvColumn CATEGORIES = CsvColumn.text("categoryIds");
  static final CsvColumn NOT_PRODUCTS = CsvColumn.text("excludeProductIds");
  static final CsvColumn NOT_CATEGORIES = CsvColumn.text("excludeCategoryIds");
  static final CsvColumn CUSTOMERS = CsvColumn.text("customerIds");
  static final CsvColumn NOT_DISCOUNTED = CsvColumn.text("excludeDiscounted");
  static final CsvColumn WHEN = CsvColumn.text("when");
  static final CsvColumn MAY_BE_AUTOMATIC = CsvColumn.derived("mayBeAutomatic");

  static final List<CsvColumn> AMOUNTS =
      List.of(MINIMUM, BUDGET, CAP, CsvColumn.number("perSpend"));
  static final List<CsvColumn> COUNTS = List.of(LIMIT, PER_CUSTOMER, CsvColumn.number("priority"));
  static final List<CsvColumn> TEXTS = List.of(CODE, NAME, CURRENCY, CsvColumn.text("group"));
  static final List<CsvColumn> LISTS =
      List.of(PRODUCTS, CATEGORIES, NOT_PRODUCTS, NOT_CATEGORIES, CUSTOMERS);
  static final List<CsvColumn> FLAGS =
      List.of(NOT_DISCOUNTED, CsvColumn.text("firstOrderOnly"), CsvColumn.text("issuedOnly"));
  static final List<CsvColumn> JSON =
      List.of(
          WHEN,
          CsvColumn.text("target"),
          CsvColumn.text("schedule"),
          CsvColumn.text("tiers"),
          CsvColumn.text("limits"));

  static final CsvLayout LAYOUT =
      new CsvLayout(
          Stream.of(
                  TEXTS,
                  List.of(
                      ID,
                      TYPE,
                      VALUE,
                      IS_ACTIVE,
                      STATUS,
                      START,
                      END,
                      USED,
                      SPENT,
                      FREE_SHIPPING,
                      MAY_BE_AUTOMATIC),
                  AMOUNTS,
                  COUNTS,
                  LISTS,
                  FLAGS,
                  JSON)
              .flatMap(List::stream)
              .toList(),
          List.of(List.of(CODE), List.of(TYPE), List.of(VALUE)));

  private CouponColumns() {}

  /** For a coupon that would give otherwise than it did, until somebody has looked at it. */
  static CsvRow switchedOff(CsvRow row, FileMessage why) {
    row.warn(why.followedBy(". The coupon is switched off, for you to check"));
    return row.with(IS_ACTIVE, "false");
  }
}
