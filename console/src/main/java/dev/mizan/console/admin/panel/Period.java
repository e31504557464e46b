package dev.mizan.console.admin.panel;

import dev.mizan.console.api.Call;
import dev.mizan.console.form.Form;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** The days that a report covers, both ends included. */
public record Period(LocalDate from, LocalDate to, LocalDate today, Form form) {
  private static final int USUAL_DAYS = 30;

  /** A period that cannot be read is marked in the form, and the last 30 days stand in for it. */
  public static Period of(Form form, LocalDate today) {
    LocalDate to = Objects.requireNonNullElse(form.date("to"), today);
    LocalDate from = Objects.requireNonNullElse(form.date("from"), to.minusDays(USUAL_DAYS - 1));
    if (to.isBefore(from)) {
      form.reject("to", "form.beforeStart");
    }
    return form.isValid()
        ? new Period(from, to, today, form.set("from", from).set("to", to))
        : new Period(today.minusDays(USUAL_DAYS - 1), today, today, form);
  }

  public Call narrow(Call report) {
    return report.query("from", from).query("to", to);
  }

  public String query() {
    return "from=" + from + "&to=" + to;
  }

  /** The query of the days that end today. */
  public String last(int days) {
    return new Period(today.minusDays(days - 1L), today, today, form).query();
  }

  public List<Integer> shortcuts() {
    return List.of(7, USUAL_DAYS, 90);
  }
}
