package dev.mizan.coupon.couponfile;

import static dev.mizan.coupon.couponfile.CouponColumns.AMOUNTS;
import static dev.mizan.coupon.couponfile.CouponColumns.BUDGET;
import static dev.mizan.coupon.couponfile.CouponColumns.CATEGORIES;
import static dev.mizan.coupon.couponfile.CouponColumns.CODE;
import static dev.mizan.coupon.couponfile.CouponColumns.COUNTS;
import static dev.mizan.coupon.couponfile.CouponColumns.CURRENCY;
import static dev.mizan.coupon.couponfile.CouponColumns.END;
import static dev.mizan.coupon.couponfile.CouponColumns.FLAGS;
import static dev.mizan.coupon.couponfile.CouponColumns.FREE_SHIPPING;
import static dev.mizan.coupon.couponfile.CouponColumns.ID;
import static dev.mizan.coupon.couponfile.CouponColumns.IS_ACTIVE;
import static dev.mizan.coupon.couponfile.CouponColumns.JSON;
import static dev.mizan.coupon.couponfile.CouponColumns.LIMIT;
import static dev.mizan.coupon.couponfile.CouponColumns.LISTS;
import static dev.mizan.coupon.couponfile.CouponColumns.MAY_BE_AUTOMATIC;
import static dev.mizan.coupon.couponfile.CouponColumns.MINIMUM;
import static dev.mizan.coupon.couponfile.CouponColumns.NOT_CATEGORIES;
import static dev.mizan.coupon.couponfile.CouponColumns.NOT_DISCOUNTED;
import static dev.mizan.coupon.couponfile.CouponColumns.NOT_PRODUCTS;
import static dev.mizan.coupon.couponfile.CouponColumns.PRODUCTS;
import static dev.mizan.coupon.couponfile.CouponColumns.SPENT;
import static dev.mizan.coupon.couponfile.CouponColumns.START;
import static dev.mizan.coupon.couponfile.CouponColumns.STATUS;
import static dev.mizan.coupon.couponfile.CouponColumns.TEXTS;
import static dev.mizan.coupon.couponfile.CouponColumns.TYPE;
import static dev.mizan.coupon.couponfile.CouponColumns.USED;
import static dev.mizan.coupon.couponfile.CouponColumns.VALUE;
import static dev.mizan.coupon.couponfile.CouponColumns.WHEN;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.data.imports.ImportedPromotions;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row as the coupon that it makes. Fields that the file lacks stay as they are.
 *
 * @param shipping the offer that its code unlocks; null where the file says nothing of shipping
 */
record CouponRow(Coupon coupon, PromotionImport.@Nullable Edit shipping) {
  /** An unlock coupon leaves these to its offer. */
  private static final List<CsvColumn> CONDITIONS =
      List.of(
          MINIMUM,
          WHEN,
          CURRENCY,
          PRODUCTS,
          CATEGORIES,
          NOT_PRODUCTS,
          NOT_CATEGORIES,
          NOT_DISCOUNTED);

  static CouponCode codeOf(CsvRow row) {
    row.unrounded(CODE);
    return row.require(CODE, row.parsed(CODE, CouponCode::new));
  }

  /**
   * @param byDefault the currency that the request names
   */
  static CouponRow of(
      CsvRow written,
      @Nullable String id,
      @Nullable Coupon present,
      @Nullable Currency byDefault,
      Instant now,
      UnknownExclusions unknown,
      Binder binder,
      Shop shop) {
    TypeLabel type = typeOf(written);
    CsvRow row = guarded(written, type, present, unknown);
    ObjectNode body = present == null ? Json.MAPPER.createObjectNode() : Json.tree(present);
    Currency named = row.has(CURRENCY) ? row.currency(CURRENCY) : byDefault;
    Currency currency = Objects.requireNonNullElse(named, shop.currency());
    copy(row, body, currency, shop.zone());
    if (named != null) {
      body.put(CURRENCY.name(), named.getCurrencyCode());
    }
    boolean ships = row.state(FREE_SHIPPING) == State.ON || type == TypeLabel.FREE_SHIPPING;
    value(row, body, type.stored(), currency, ships);
    state(row, body, now, shop.zone());
    // Of a coupon that was exported from here, the ledger has the counts already.
    if (!row.peek(ID).equals(id)) {
      leave(
          row,
          body,
          LIMIT,
          row.count(USED),
          FileMessage.of(
              "NO_USES_LEFT", "Nothing is left of its uses, so the coupon is switched off"));
      leave(
          row,
          body,
          BUDGET,
          row.amount(SPENT, currency),
          FileMessage.of(
              "NO_BUDGET_LEFT", "Nothing is left of its budget, so the coupon is switched off"));
    }
    CouponCode code = codeOf(row);
    PromotionImport.Edit shipping =
        ships || row.mentions(FREE_SHIPPING)
            ? new PromotionImport.Edit(
                ImportedPromotions.idOf("shipping", code.value()),
                "Free shipping: " + code,
                ships ? offer(body, code) : null)
            : null;
    if (ships && body.path(TYPE.name()).asText().equals("unlock")) {
      body.remove(CONDITIONS.stream().map(CsvColumn::name).toList());
    }
    try {
      return new CouponRow(binder.bind(body, Coupon.class), shipping);
    } catch (InvalidInput invalid) {
      FieldProblem problem = invalid.problems().get(0);
      throw row.badField(CsvColumn.text(problem.field()), FileMessage.from(problem.withoutField()));
    }
  }

  private static void copy(CsvRow row, ObjectNode body, Currency currency, ZoneId zone) {
    BiConsumer<List<CsvColumn>, Function<CsvColumn, @Nullable Object>> copy =
        (columns, read) ->
            columns.stream()
                .filter(row::mentions)
                .forEach(
                    column -> body.set(column.name(), Json.MAPPER.valueToTree(read.apply(column))));
    copy.accept(TEXTS, row::text);
    copy.accept(AMOUNTS, column -> row.amount(column, currency));
    copy.accept(COUNTS, row::count);
    copy.accept(LISTS, row::texts);
    copy.accept(FLAGS, column -> row.state(column) == State.ON);
    copy.accept(JSON, row::json);
    copy.accept(List.of(START), column -> row.instant(column, zone));
    copy.accept(List.of(END), column -> row.end(column, zone));
  }

  private static TypeLabel typeOf(CsvRow row) {
    return TypeLabel.of(row.require(TYPE, row.text(TYPE)))
        .orElseThrow(
            () ->
                row.bad(
                    TYPE,
                    FileMessage.of(
                        "NOT_A_COUPON_TYPE", "must be percent, fixed, unlock or free shipping")));
  }

  private static void value(
      CsvRow row, ObjectNode body, String type, Currency currency, boolean ships) {
    BigDecimal value =
        type.equals("unlock")
            ? BigDecimal.ZERO
            : row.require(
                VALUE,
                type.equals("percent") ? row.percentage(VALUE) : row.amount(VALUE, currency));
    body.put(TYPE.name(), ships && value.signum() == 0 ? "unlock" : type).put(VALUE.name(), value);
  }

  /** One that has ended stays switched on, so that a shopper is told that it has ended. */
  private static void state(CsvRow row, ObjectNode body, Instant now, ZoneId zone) {
    Instant end = row.end(END, zone);
    List<State> said =
        Stream.of(IS_ACTIVE, STATUS).map(row::state).filter(Objects::nonNull).toList();
    if (!said.isEmpty()) {
      body.put(
          IS_ACTIVE.name(),
          said.stream()
              .allMatch(
                  state ->
                      state == State.ON
                          || (state == State.ENDED && end != null && end.isBefore(now))));
    }
  }

  /**
   * Switches off what would give otherwise than it did. Where somebody has since switched the
   * coupon on with the same doubt, it stays on.
   */
  private static CsvRow guarded(
      CsvRow written, TypeLabel type, @Nullable Coupon present, UnknownExclusions unknown) {
    Coupon live = present != null && present.isActive() ? present : null;
    CsvRow row = written;
    if (type == TypeLabel.FIXED_EACH) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "OFF_EACH_ITEM",
                  "Its amount came off each item, and here it comes off the cart once"));
    }
    if (live == null && row.has(MAY_BE_AUTOMATIC)) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "MAY_BE_AUTOMATIC",
                  "The file does not say whether it is a code or an automatic discount; if all are codes, head their column Code"));
    }
    if (unknown.includeAnyOf(
        Reference.Type.CATEGORY,
        added(row, NOT_CATEGORIES, live == null ? List.of() : live.excludeCategoryIds()))) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "EXCLUDES_UNKNOWN_CATEGORY", "It excludes a category that the catalogue lacks"));
    }
    if (unknown.includeAnyOf(
        Reference.Type.PRODUCT,
        added(row, NOT_PRODUCTS, live == null ? List.of() : live.excludeProductIds()))) {
      row =
          CouponColumns.switchedOff(
              row,
              FileMessage.of(
                  "EXCLUDES_UNKNOWN_PRODUCT", "It excludes a product that the catalogue lacks"));
    }
    return row;
  }

  private static List<String> added(CsvRow row, CsvColumn list, List<String> before) {
    Set<String> had = Set.copyOf(before);
    return Objects.requireNonNullElse(row.texts(list), List.<String>of()).stream()
        .filter(id -> !had.contains(id))
        .toList();
  }

  /** The ledger here starts from nothing, so a limit becomes what is left of it. */
  private static void leave(
      CsvRow row,
      ObjectNode body,
      CsvColumn limit,
      @Nullable BigDecimal taken,
      FileMessage usedUp) {
    if (taken != null && taken.signum() > 0 && row.has(limit)) {
      BigDecimal left = body.path(limit.name()).decimalValue().subtract(taken);
      if (left.signum() > 0) {
        body.put(limit.name(), left);
      } else {
        row.warn(usedUp);
        body.put(IS_ACTIVE.name(), false);
      }
    }
  }

  private static String offer(ObjectNode coupon, CouponCode code) {
    ObjectNode offer =
        Json.MAPPER.createObjectNode().put("type", "FREE_SHIPPING").put("couponCode", code.value());
    CONDITIONS.forEach(
        column ->
            offer.set(
                column.equals(MINIMUM) ? "minTotal" : column.name(), coupon.get(column.name())));
    return offer.toString();
  }
}
