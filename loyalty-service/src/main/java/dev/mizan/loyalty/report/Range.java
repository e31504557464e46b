package dev.mizan.loyalty.report;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The period of a report. Both ends are inclusive, and either may be left open. */
public record Range(@Nullable Instant from, @EndOfDay @Nullable Instant to) implements Body {
  private static final Instant FAR_FUTURE = Instant.parse("9999-12-31T00:00:00Z");

  @Override
  public void check(Problems problems, Shop shop) {
    if (from != null && to != null && to.isBefore(from)) {
      problems.add("to", ProblemCode.BEFORE_START.of("must not be before from"));
    }
  }

  Instant start() {
    return from == null ? Instant.EPOCH : from;
  }

  Instant end() {
    return to == null ? FAR_FUTURE : to;
  }

  boolean covers(Instant moment) {
    return !moment.isBefore(start()) && !moment.isAfter(end());
  }
}
