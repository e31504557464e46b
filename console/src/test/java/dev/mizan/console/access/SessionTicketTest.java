package dev.mizan.console.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SessionTicketTest {
  private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");

  private final SessionTicket tickets = new SessionTicket("a secret");
  private final String ticket = tickets.issue("ann", NOW);

  @Test
  void everyReplicaReadsOneIdForOneSignIn() {
    assertThat(new SessionTicket("a secret").sessionId(ticket, "ann", NOW))
        .isPresent()
        .isEqualTo(tickets.sessionId(ticket, "ann", NOW))
        .isNotEqualTo(tickets.sessionId(tickets.issue("ann", NOW), "ann", NOW));
  }

  @Test
  void aTicketThatIsMissingChangedOrAnothersIsNoSession() {
    assertThat(tickets.sessionId(null, "ann", NOW)).isEmpty();
    assertThat(tickets.sessionId("a.b.c", "ann", NOW)).isEmpty();
    assertThat(tickets.sessionId("x" + ticket, "ann", NOW)).isEmpty();
    assertThat(tickets.sessionId(ticket, "bob", NOW)).isEmpty();
    assertThat(new SessionTicket("another").sessionId(ticket, "ann", NOW)).isEmpty();
  }

  @Test
  void aSessionEndsBeforeTheApiForgetsItsSignOut() {
    assertThat(tickets.sessionId(ticket, "ann", NOW.plus(Duration.ofDays(29)))).isPresent();
    assertThat(tickets.sessionId(ticket, "ann", NOW.plus(Duration.ofDays(30)))).isEmpty();
  }
}
