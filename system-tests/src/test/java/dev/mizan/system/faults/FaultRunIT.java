package dev.mizan.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.SystemTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultRunIT extends SystemTest {
  @Test
  void everyLedgerAgreesWithTheOrdersAfterEachPartWasKilledOrFrozen() {
    List<String> parts = Fault.targetsIn(SANDBOX);
    FaultRun.Plan eachPartOnce = new FaultRun.Plan(1, 280, parts.size(), parts);

    assertThat(new FaultRun(SANDBOX, null, eachPartOnce, System.out).run()).isEmpty();
  }
}
