package dev.mizan.pricing.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.Forms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bson.types.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventDeliveryTest {
  private static final Instant START = Instant.parse("2026-06-10T09:00:00Z");

  private final EventDelivery queued =
      EventDelivery.of(
          "hook",
          Forms.json("{id: 'e1', source: '/mizan.orders'}"),
          new Binary(new byte[0]),
          START);

  @Test
  void aFailureIsTriedAgainWithGrowingPausesForThreeDays() {
    EventDelivery delivery = queued;
    while (delivery.dueAt() != null) {
      delivery =
          delivery.after(new Attempt(delivery.dueAt(), 302, null, null, 1), delivery.dueAt());
    }

    List<Long> seconds =
        delivery.attempts().stream()
            .map(attempt -> Duration.between(START, attempt.at()).toSeconds())
            .toList();
    assertThat(seconds.get(1)).isBetween(1L, 2L);
    assertThat(seconds.get(3)).isBetween(20L, 31L);
    assertThat(seconds).last().matches(last -> last >= 72 * 3_600 && last < 75 * 3_600);
    assertThat(delivery.status()).isEqualTo(EventDelivery.DeliveryStatus.FAILED);
    assertThat(delivery.again(START).after(new Attempt(START, 204, null, null, 1), START).status())
        .isEqualTo(EventDelivery.DeliveryStatus.DELIVERED);
  }

  @Test
  void eventsThatFailedTogetherAreNotTriedAgainTogether() {
    Attempt failed = new Attempt(START, 500, null, null, 1);

    assertThat(Stream.generate(() -> queued.after(failed, START).dueAt()).limit(100).distinct())
        .hasSizeGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "120 | 2026-06-10T09:02:00Z",
        "Wed, 10 Jun 2026 10:30:00 GMT | 2026-06-10T10:30:00Z",
        "Tue, 09 Jun 2026 10:30:00 GMT | 2026-06-10T09:00:00Z",
        "999999999999999999 | 2026-06-11T09:00:00Z",
        "-5 |",
        "soon |"
      })
  void retryAfterIsSecondsOrADateAndAtMostADay(String header, Instant until) {
    assertThat(RetrySchedule.retryAfter(header, START)).isEqualTo(until);
  }
}
