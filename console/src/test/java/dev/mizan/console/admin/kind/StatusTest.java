package dev.mizan.console.admin.kind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.console.admin.kind.Status.Cause;
import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          LIVE,      LIVE,      LIVE,
          LIVE,      SCHEDULED, SCHEDULED, COUPON_SCHEDULED
          LIVE,      ENDED,     ENDED,     COUPON_ENDED
          LIVE,      USED_UP,   USED_UP,   COUPON_USED_UP
          LIVE,      OFF,       STOPPED,   COUPON_OFF
          SCHEDULED, LIVE,      SCHEDULED,
          SCHEDULED, OFF,       STOPPED,   COUPON_OFF
          OFF,       ENDED,     OFF,
          """)
  void aPromotionIsNoMoreLiveThanItsCoupon(
      State own, State coupon, State state, @Nullable Cause cause) {
    assertThat(new Status(own, null, null, null).behind(new Status(coupon, null, null, null)))
        .isEqualTo(new Status(state, cause, null, null));
  }

  @Test
  void itRunsOnTheDaysThatBothDo() {
    Status own = new Status(State.LIVE, null, day(1), day(20));

    assertThat(own.behind(new Status(State.SCHEDULED, null, day(10), day(30))))
        .isEqualTo(new Status(State.SCHEDULED, Cause.COUPON_SCHEDULED, day(10), day(20)));
    assertThat(own.behind(new Status(State.SCHEDULED, null, day(21), null)).state())
        .isEqualTo(State.STOPPED);
  }

  @Test
  void everyStateAndCauseHasAMessage() {
    Words words = new Words(Preference.of("en", "en"), ZoneOffset.UTC);

    assertThat(State.values()).allMatch(state -> words.knows("admin.state." + state));
    assertThat(Cause.values()).allMatch(cause -> words.knows("admin.because." + cause));
  }

  private static Instant day(int day) {
    return Instant.parse("2026-06-%02dT00:00:00Z".formatted(day));
  }
}
