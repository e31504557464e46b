package dev.mizan.web.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickInstantsTest {
  @Test
  void itReadsWhateverIsWritten() {
    Random random = new Random(5);
    for (int i = 0; i < 20_000; i++) {
      Instant instant =
          Instant.ofEpochSecond(
                  random.nextLong(-60_000_000_000L, 250_000_000_000L),
                  random.nextInt(1_000_000_000))
              .truncatedTo(
                  List.of(
                          ChronoUnit.NANOS,
                          ChronoUnit.MICROS,
                          ChronoUnit.MILLIS,
                          ChronoUnit.SECONDS)
                      .get(random.nextInt(4)));
      assertThat(QuickInstants.read(instant.toString())).isEqualTo(instant);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-06-10T12:00:00+03:00",
        "2016-12-31T23:59:60Z",
        "2026-06-10T24:00:00Z",
        "+12026-06-10T09:00:00Z",
        "2026-06-10T09:00:00.5Z"
      })
  void otherFormsAreStillRead(String text) {
    assertThat(Json.read('"' + text + '"', Instant.class)).isEqualTo(Instant.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-02-30T09:00:00Z", "2026-06-10T09:0x:00Z", "Z"})
  void whatIsNoInstantIsRefused(String text) {
    assertThatThrownBy(() -> Json.read('"' + text + '"', Instant.class)).hasMessageContaining(text);
  }
}
