package dev.mizan.pricing.webhook;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** How long to wait after a failure. */
final class RetrySchedule {
  static final Duration TRIED_FOR = Duration.ofDays(3);

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(2);
  private static final Duration SHORTEST_REST = Duration.ofSeconds(1);
  private static final Duration LONGEST_REST = Duration.ofMinutes(1);
  private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

  private RetrySchedule() {}

  /** Of one event. Each is about three times the last. */
  static Duration pause(int earlierFailures) {
    Duration pause = FIRST_PAUSE.multipliedBy((long) Math.pow(3, Math.min(earlierFailures, 10)));
    return jittered(within(pause, FIRST_PAUSE, LONGEST_PAUSE));
  }

  /** Between two probes of a receiver that has failed for this long. */
  static Duration rest(Duration failingFor) {
    return jittered(within(failingFor, SHORTEST_REST, LONGEST_REST));
  }

  /**
   * @param header seconds, or an HTTP date
   * @return null where it is missing or malformed
   */
  static @Nullable Instant retryAfter(@Nullable String header, Instant now) {
    if (header == null) {
      return null;
    }
    String value = header.strip();
    try {
      Duration wait =
          value.matches("[0-9]{1,18}")
              ? Duration.ofSeconds(Long.parseLong(value))
              : Duration.between(
                  now, DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
      return now.plus(within(wait, Duration.ZERO, LONGEST_RETRY_AFTER));
    } catch (DateTimeParseException malformed) {
      return null;
    }
  }

  /** So that what failed together is not tried again together. */
  private static Duration jittered(Duration span) {
    return Duration.ofMillis(
        (long) (span.toMillis() * ThreadLocalRandom.current().nextDouble(0.8, 1.2)));
  }

  private static Duration within(Duration span, Duration least, Duration most) {
    return span.compareTo(least) < 0 ? least : span.compareTo(most) > 0 ? most : span;
  }
}
