package dev.mizan.coupon.codes;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.EndColumn;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a list of single-use codes. Only a code that could still be redeemed where it came
 * from is taken.
 */
final class CodeColumns {
  static final CsvColumn CODE =
      CsvColumn.text(
              "code",
              "codes",
              "couponCode",
              "Discount code",
              "Discount codes",
              "voucherCode",
              "promoCode",
              "Promotion code",
              "coupon",
              "voucher",
              "كود الخصم",
              "رمز الخصم",
              "الكود",
              "كود",
              "קוד קופון",
              "קוד",
              "קופון")
          .orPerhaps("Name", "post_title", "Serial", "Token");

  private static final CsvColumn STATE = CsvColumn.text("state", "Code state", "الحالة", "מצב");
  private static final CsvColumn STATUS =
      CsvColumn.text("status", "Code status", "post_status", "סטטוס");
  private static final CsvColumn ACTIVE =
      CsvColumn.text("isActive", "active", "enabled", "valid", "available");
  private static final CsvColumn DISABLED =
      CsvColumn.text("disabled", "inactive", "expired", "deleted");
  private static final CsvColumn USED =
      CsvColumn.text(
          "used",
          "isUsed",
          "redeemed",
          "usedCount",
          "usage_count",
          "Times used",
          "Times Used In Total",
          "Redeemed Quantity",
          "redemptions",
          "uses");
  private static final CsvColumn USED_AT =
      CsvColumn.text(
          "usedAt", "redeemedAt", "Used on", "Redeemed on", "Date used", "Redemption date");
  private static final CsvColumn START =
      CsvColumn.date("startAt", "Start", "Start Date", "Starts at", "Valid from");
  static final CsvColumn END = EndColumn.named("endAt");

  static final CsvLayout LAYOUT =
      new CsvLayout(
              List.of(CODE, STATE, STATUS, ACTIVE, DISABLED, USED, USED_AT, START, END),
              List.of(List.of(CODE)))
          .orBare();

  private CodeColumns() {}

  record Code(CouponCode code, @Nullable Instant endsAt) {}

  /** Null for one that is passed over. */
  static @Nullable Code read(CsvRow row, Instant now, ZoneId zone) {
    row.unrounded(CODE);
    CouponCode code = row.require(CODE, row.parsed(CODE, CouponCode::new));
    // A rule or a fence under a pasted list would otherwise become a code that anybody can guess.
    if (code.value().codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw row.bad(CODE, FileMessage.of("NOT_A_CODE", "must have a letter or a digit"));
    }
    Set<@Nullable State> states =
        new HashSet<>(Arrays.asList(row.state(STATE), row.state(STATUS), row.state(ACTIVE)));
    Instant start = row.instant(START, zone);
    Instant end = row.end(END, zone);
    if (states.contains(State.SPENT) || says(row, USED) || says(row, USED_AT)) {
      row.passOver(FileMessage.of("CODE_USED", "The code has been used"));
    } else if (states.contains(State.ENDED) || (end != null && end.isBefore(now))) {
      row.passOver(FileMessage.of("CODE_ENDED", "The code has ended"));
    } else if (states.contains(State.OFF) || says(row, DISABLED)) {
      row.passOver(FileMessage.of("CODE_OFF", "The code is switched off"));
    } else if (start != null && start.isAfter(now)) {
      row.passOver(
          FileMessage.of(
              "CODE_NOT_STARTED",
              "The code has not started, and here it would start with its coupon"));
    } else {
      return new Code(code, end);
    }
    return null;
  }

  /** A count, a date and a yes all say so. */
  private static boolean says(CsvRow row, CsvColumn column) {
    return row.has(column) && !State.isNothing(row.peek(column));
  }
}
