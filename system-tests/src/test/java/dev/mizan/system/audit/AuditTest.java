package dev.mizan.system.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class AuditTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);

  @Test
  void whatAgreesOnASecondLookWasOnlyInFlight() {
    assertThat(
            audit(
                Duration.ofSeconds(5),
                look -> look == 0 ? "/points/0/spent=0" : "/points/0/returned=0"))
        .isEqualTo(Audit.AGREED);
    assertThat(text()).contains("Looking again at 1").doesNotContain("MISMATCH");
  }

  @Test
  void whatStaysTheSameIsAMismatch() {
    assertThat(audit(Duration.ofMillis(200), look -> "/points/0/spent=0"))
        .isEqualTo(Audit.MISMATCHED);
    assertThat(text()).contains("MISMATCH points spent: order o1 of ann: found 0, expected 100");
  }

  @Test
  void aPoolThatNeverStandsStillIsNeitherPassedNorCalledWrong() {
    assertThat(
            audit(Duration.ofMillis(200), look -> "/ledgers/0/pools/0/stepsInFlight=" + (look + 1)))
        .isEqualTo(Audit.TOO_BUSY);
    assertThat(text()).contains("BUSY step unfinished: uses:r");
  }

  @Test
  void aMissingSettingOrABadOptionIsNamed() {
    assertThat(Audit.run(List.of(), Map.of(), out)).isEqualTo(Audit.UNREADABLE);
    assertThat(Audit.run(List.of("--patience", "soon"), Map.of(), out)).isEqualTo(Audit.UNREADABLE);
    assertThat(text()).contains("MIZAN_OIDC_URL is not set", "--patience must be a whole number");
  }

  private int audit(Duration patience, IntFunction<String> changesAtLook) {
    AtomicInteger looks = new AtomicInteger();
    return Audit.compare(
        () -> SampleBooks.with(changesAtLook.apply(looks.getAndIncrement())), patience, out);
  }

  private String text() {
    return printed.toString(StandardCharsets.UTF_8);
  }
}
