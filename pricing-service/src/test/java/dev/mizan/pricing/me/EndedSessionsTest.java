package dev.mizan.pricing.me;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class EndedSessionsTest {
  private final MovableClock clock = MovableClock.at("2027-01-01T00:00:00Z");
  private final MongoDatabase database = TestStore.database();
  private final EndedSessions sessions = new EndedSessions(database, clock);

  @Test
  void everyReplicaKnowsOfASignOutAndNobodyEndsAnothersSession() {
    sessions.end("ann", "phone");
    sessions.end("ann", "phone");
    sessions.end("bob", "laptop");
    EndedSessions replica = new EndedSessions(database, clock);

    assertThat(replica.hasEnded("ann", "phone")).isTrue();
    assertThat(replica.hasEnded("ann", "laptop")).isFalse();
    assertThat(replica.hasEnded("annp", "hone")).isFalse();
  }

  @Test
  void aSignOutIsKeptFor31Days() {
    sessions.end("cyd", "phone");

    clock.advance(Duration.ofDays(31));
    sessions.sweep();
    assertThat(sessions.hasEnded("cyd", "phone")).isTrue();

    clock.advance(Duration.ofSeconds(1));
    sessions.sweep();
    assertThat(sessions.hasEnded("cyd", "phone")).isFalse();
  }
}
