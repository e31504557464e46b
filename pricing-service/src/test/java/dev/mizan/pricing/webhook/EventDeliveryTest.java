package dev.mizan.pricing.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.Forms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventDeliveryTest {
  private static final Instant START = Instant.parse("2026-06-10T09:00:00Z");

  private final EventDelivery queued =
      EventDelivery.of(
          "hook", Forms.json("{id: 'e1', source: '/mizan.orders'}"), new byte[0], START);

  @Test
  void aFailureIsTriedAgainWithGrowingPausesForADay() {
    EventDelivery delivery = queued;
    while (delivery.dueAt() != null) {
      delivery = delivery.after(new Attempt(delivery.dueAt(), 302, null, 1), delivery.dueAt());
    }

    List<Long> seconds =
        delivery.attempts().stream()
            .map(attempt -> Duration.between(START, attempt.at()).toSeconds())
            .toList();
    assertThat(seconds)
        .startsWith(0L, 2L, 8L, 26L)
        .last()
        .matches(last -> last >= 24 * 3_600 && last < 26 * 3_600);
    assertThat(delivery.status()).isEqualTo(EventDelivery.DeliveryStatus.FAILED);
    assertThat(delivery.again(START).after(new Attempt(START, 204, null, 1), START).status())
        .isEqualTo(EventDelivery.DeliveryStatus.DELIVERED);
  }
}
