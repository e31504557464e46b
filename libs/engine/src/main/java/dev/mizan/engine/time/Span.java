package dev.mizan.engine.time;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ISO 8601 duration, which may have both a calendar part and a clock part: P12M, PT2S, P1DT6H.
 */
public record Span(Period calendar, Duration clock) {
  private static final Pattern FORM =
      Pattern.compile(
          "P(?=.)((?:\\d{1,6}Y)?(?:\\d{1,6}M)?(?:\\d{1,6}W)?(?:\\d{1,6}D)?)"
              + "(?:T(?=.)((?:\\d{1,9}H)?(?:\\d{1,9}M)?(?:\\d{1,10}(?:[.,]\\d{1,3})?S)?))?");
  private static final Instant LONGEST = Instant.parse("2970-01-01T00:00:00Z");

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  @JsonCreator
  public static Span parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InvalidValue(
          ProblemCode.NOT_A_DURATION.of("must be an ISO 8601 duration, such as PT30M or P12M"));
    }
    Span span =
        new Span(
            parts.group(1).isEmpty() ? Period.ZERO : Period.parse("P" + parts.group(1)),
            parts.group(2) == null ? Duration.ZERO : Duration.parse("PT" + parts.group(2)));
    if (span.after(Instant.EPOCH, ZoneOffset.UTC).isAfter(LONGEST)) {
      throw new InvalidValue(ProblemCode.TOO_BIG.of("must be at most 1,000 years"));
    }
    return span;
  }

  /** Months and days follow the zone's calendar, so a day across a change of the clock is a day. */
  public Instant after(Instant start, ZoneId zone) {
    return start.atZone(zone).plus(calendar).toInstant().plus(clock);
  }

  public boolean isZero() {
    return calendar.isZero() && clock.isZero();
  }

  @JsonValue
  @Override
  public String toString() {
    if (calendar.isZero()) {
      return clock.toString();
    }
    return clock.isZero() ? calendar.toString() : calendar + clock.toString().substring(1);
  }
}
