package dev.mizan.common.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;

/** Reads an instant as merchants write it: with an offset, on the shop's clock, or as a date. */
public final class Instants {
  private static final int BARE_DATE_LENGTH = "2026-06-10".length();
  private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("\\d{4}-.*");

  private Instants() {}

  /**
   * @param endOfDay whether a bare date is the last millisecond of that day, and not the first
   * @throws IllegalArgumentException with a message for the user
   */
  public static Instant parse(String text, ZoneId zone, boolean endOfDay) {
    String trimmed = text.strip();
    try {
      if (!FOUR_DIGIT_YEAR.matcher(trimmed).matches()) {
        throw new DateTimeException("no year");
      }
      if (trimmed.length() == BARE_DATE_LENGTH) {
        LocalDate date = LocalDate.parse(trimmed);
        return endOfDay
            ? date.plusDays(1).atStartOfDay(zone).toInstant().minusMillis(1)
            : date.atStartOfDay(zone).toInstant();
      }
      TemporalAccessor parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              withSeparators(trimmed), OffsetDateTime::from, LocalDateTime::from);
      ZonedDateTime zoned =
          parsed instanceof OffsetDateTime withOffset
              ? withOffset.toZonedDateTime()
              : LocalDateTime.from(parsed).atZone(zone);
      return zoned.toInstant().truncatedTo(ChronoUnit.MILLIS);
    } catch (DateTimeException unreadable) {
      throw new IllegalArgumentException(
          "must be a date or an instant, such as 2026-06-10 or 2026-06-10T09:00:00+03:00",
          unreadable);
    }
  }

  /** A space may stand for the T, and for the plus of an offset that a query string unescaped. */
  private static String withSeparators(String text) {
    return text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
  }
}
