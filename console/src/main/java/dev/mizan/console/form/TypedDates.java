package dev.mizan.console.form;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a date picker sends, and dates typed where there is none. */
final class TypedDates {
  private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
  private static final Pattern TIME =
      Pattern.compile("(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?");
  private static final int MONTHS = 12;

  private TypedDates() {}

  static Reading<LocalDate> date(String typed) {
    String plain = TypedText.plain(typed);
    Matcher iso = YEAR_FIRST.matcher(plain);
    if (iso.matches()) {
      return date(part(iso, 1), part(iso, 2), part(iso, 3));
    }
    Matcher local = YEAR_LAST.matcher(plain);
    if (!local.matches()) {
      return new Reading.Unreadable<>("form.notDate");
    }
    int first = part(local, 1);
    int second = part(local, 3);
    // Dotted dates put the day first everywhere; slashed ones depend on the country.
    if (local.group(2).equals(".") || first > MONTHS || first == second) {
      return date(part(local, 4), second, first);
    }
    return second > MONTHS
        ? date(part(local, 4), first, second)
        : new Reading.Unreadable<>("form.ambiguousDate");
  }

  static Reading<LocalTime> time(String typed) {
    Matcher time = TIME.matcher(TypedText.plain(typed));
    try {
      return time.matches()
          ? new Reading.Value<>(LocalTime.of(part(time, 1), part(time, 2), part(time, 3)))
          : new Reading.Unreadable<>("form.notTime");
    } catch (DateTimeException impossible) {
      return new Reading.Unreadable<>("form.notTime");
    }
  }

  static Reading<LocalDateTime> dateTime(String typed) {
    String[] parts = TypedText.plain(typed).split("T|,? +", 2);
    Reading<LocalDate> date = date(parts[0]);
    if (date instanceof Reading.Unreadable<LocalDate> unreadable) {
      return new Reading.Unreadable<>(unreadable.messageKey());
    }
    return date instanceof Reading.Value<LocalDate> day
            && time(parts.length == 2 ? parts[1] : "") instanceof Reading.Value<LocalTime> time
        ? new Reading.Value<>(day.value().atTime(time.value()))
        : new Reading.Unreadable<>("form.notTime");
  }

  private static Reading<LocalDate> date(int year, int month, int day) {
    try {
      return new Reading.Value<>(LocalDate.of(year, month, day));
    } catch (DateTimeException impossible) {
      return new Reading.Unreadable<>("form.notDate");
    }
  }

  private static int part(Matcher matched, int group) {
    return matched.group(group) == null ? 0 : Integer.parseInt(matched.group(group));
  }
}
