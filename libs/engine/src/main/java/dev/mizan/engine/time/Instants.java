package dev.mizan.engine.time;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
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

  /** The two signed years are what the ends of the calendar become in another zone. */
  private static final Pattern YEAR = Pattern.compile("(\\d{4}|\\+10000|-0001)-.*");

  private static final Instant FIRST = Instant.parse("0000-01-01T00:00:00Z");
  private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999Z");

  private Instants() {}

  /**
   * The result is kept within the years that RFC 3339 can write in UTC, so it always reads back.
   *
   * @param endOfDay whether a bare date is the last millisecond of that day, and not the first
   * @throws IllegalArgumentException with a message for the user
   */
  public static Instant parse(String text, ZoneId zone, boolean endOfDay) {
    Instant instant = read(text.strip(), zone, endOfDay);
    return instant.isBefore(FIRST) ? FIRST : instant.isAfter(LAST) ? LAST : instant;
  }

  private static Instant read(String trimmed, ZoneId zone, boolean endOfDay) {
    try {
      if (!YEAR.matcher(trimmed).matches()) {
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
      throw new InvalidValue(
          ProblemCode.NOT_A_DATE.of(
              "must be a date or an instant, such as 2026-06-10 or 2026-06-10T09:00:00+03:00"),
          unreadable);
    }
  }

  /** A space may stand for the T, and for the plus of an offset that a query string unescaped. */
  private static String withSeparators(String text) {
    return text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
  }
}
