package dev.mizan.console.admin.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.form.Form;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** An instant, as a day and an optional time in the shop's zone. */
public enum Moment implements Control {
  /** Without a time, the start of the day. */
  START,
  /** Without a time, the last moment of the day. */
  END;

  private static final LocalTime LAST_SECOND = LocalTime.of(23, 59, 59);

  @Override
  public String widget() {
    return "moment";
  }

  @Override
  public void fill(Form form, String name, JsonNode value) {
    if (value.isTextual()) {
      LocalDateTime local =
          LocalDateTime.parse(form.set(name, Instant.parse(value.asText())).value(name));
      boolean wholeDay = local.toLocalTime().equals(this == END ? LAST_SECOND : LocalTime.MIDNIGHT);
      form.set(name, local.toLocalDate())
          .set(name + ".time", wholeDay ? null : local.toLocalTime());
    }
  }

  @Override
  public @Nullable Object read(Slot slot) {
    Form form = slot.form();
    LocalDate day = form.date(slot.name());
    LocalTime time = form.time(slot.name() + ".time");
    if (day == null) {
      if (time != null) {
        form.reject(slot.name(), "admin.timeWithoutDay");
      }
      return null;
    }
    if (time != null) {
      return day.atTime(time).atZone(form.zone()).toInstant();
    }
    return this == END
        ? day.plusDays(1).atStartOfDay(form.zone()).toInstant().minusMillis(1)
        : day.atStartOfDay(form.zone()).toInstant();
  }

  @Override
  public String describe(Field field, JsonNode value, Wording wording) {
    return wording.words().dateTime(Instant.parse(value.asText()));
  }
}
