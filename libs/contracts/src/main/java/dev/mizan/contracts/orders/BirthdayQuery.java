package dev.mizan.contracts.orders;

import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;

/**
 * Asks pricing for a page of the customers whose birthday falls on a day.
 *
 * @param editedSince leaves out the profiles that have not changed since
 */
public record BirthdayQuery(LocalDate day, Instant editedSince, String afterId) {
  public static final String PATH = "/internal/v1/customers/birthdays";

  /** Only an empty page is the end. */
  public record Answer(List<String> customerIds) {}

  /** The days of the year that come round today. 29 February does so on the 28th in other years. */
  public static List<String> recurringOn(LocalDate day) {
    MonthDay today = MonthDay.from(day);
    return today.equals(MonthDay.of(2, 28)) && !day.isLeapYear()
        ? List.of(today.toString(), MonthDay.of(2, 29).toString())
        : List.of(today.toString());
  }
}
