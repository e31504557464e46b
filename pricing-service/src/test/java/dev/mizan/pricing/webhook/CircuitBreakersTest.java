package dev.mizan.pricing.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CircuitBreakersTest {
  private static final String HOOK = "hook";

  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final MongoDatabase database = TestStore.database();
  private final CircuitBreakers here = new CircuitBreakers(database, clock);
  private final CircuitBreakers there = new CircuitBreakers(database, clock);

  @Test
  void allReplicasTogetherProbeADeadReceiverAboutOnceAMinuteUntilItAnswers() {
    int sent = 0;
    for (int seconds = 0; seconds < 1_800; seconds += 2) {
      here.refresh();
      there.refresh();
      for (CircuitBreakers replica : List.of(here, there)) {
        while (replica.tryPass(HOOK)) {
          sent++;
          answer(replica, 500, null);
        }
      }
      clock.advance(Duration.ofSeconds(2));
    }
    assertThat(sent).isBetween(35, 70);

    clock.advance(Duration.ofSeconds(72));
    here.refresh();
    there.refresh();
    assertThat(here.tryPass(HOOK)).isTrue();
    assertThat(there.tryPass(HOOK)).isFalse();
    answer(here, 204, null);
    there.refresh();
    assertThat(List.of(here.tryPass(HOOK), there.tryPass(HOOK))).containsOnly(true);
  }

  @Test
  void aRetryAfterBindsEveryReplicaThoughAnotherRequestSucceeds() {
    answer(here, 429, clock.instant().plusSeconds(600));
    answer(here, 204, null);
    there.refresh();

    clock.advance(Duration.ofSeconds(599));
    assertThat(there.tryPass(HOOK)).isFalse();
    clock.advance(Duration.ofSeconds(1));
    assertThat(there.tryPass(HOOK)).isTrue();
  }

  private void answer(CircuitBreakers replica, int status, Instant retryAfter) {
    replica.note(
        HOOK,
        new WebhookClient.Answer(new Attempt(clock.instant(), status, null, null, 1), retryAfter));
  }
}
