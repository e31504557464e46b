package dev.mizan.engine.condition;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import jakarta.validation.constraints.Size;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/**
 * Weekly hours on the shop's wall clock. A day names when the hours begin; they run into the next
 * day when {@code to} is not after {@code from}, and {@code to} is exclusive.
 */
public record Schedule(
    @Default("[\"MON\",\"TUE\",\"WED\",\"THU\",\"FRI\",\"SAT\",\"SUN\"]") @Size(min = 1, max = 7)
        List<Day> days,
    @Default("\"00:00\"") LocalTime from,
    @Default("\"00:00\"") LocalTime to)
    implements Body {

  public enum Day {
    MON(DayOfWeek.MONDAY),
    TUE(DayOfWeek.TUESDAY),
    WED(DayOfWeek.WEDNESDAY),
    THU(DayOfWeek.THURSDAY),
    FRI(DayOfWeek.FRIDAY),
    SAT(DayOfWeek.SATURDAY),
    SUN(DayOfWeek.SUNDAY);

    private final DayOfWeek dayOfWeek;

    Day(DayOfWeek dayOfWeek) {
      this.dayOfWeek = dayOfWeek;
    }

    public DayOfWeek dayOfWeek() {
      return dayOfWeek;
    }
  }

  @Override
  public void check(Problems problems, Shop shop) {
    if (from.equals(to) && !from.equals(LocalTime.MIDNIGHT)) {
      problems.add(
          "to", ProblemCode.SAME_HOURS.of("must differ from from; leave both out for whole days"));
    }
  }

  public boolean covers(Instant at, ZoneId zone) {
    LocalDateTime wall = LocalDateTime.ofInstant(at, zone);
    LocalTime time = wall.toLocalTime();
    if (!time.isBefore(from)) {
      return beginsOn(wall.toLocalDate()) && (!to.isAfter(from) || time.isBefore(to));
    }
    return !to.isAfter(from) && time.isBefore(to) && beginsOn(wall.toLocalDate().minusDays(1));
  }

  boolean beginsWithin(Schedule other) {
    return Stream.iterate(LocalDate.EPOCH, date -> date.plusDays(1))
        .limit(Day.values().length)
        .filter(this::beginsOn)
        .anyMatch(
            date -> other.covers(date.atTime(from).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
  }

  private boolean beginsOn(LocalDate date) {
    return days.contains(Day.values()[date.getDayOfWeek().getValue() - 1]);
  }
}
