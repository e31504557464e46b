package dev.mizan.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.SystemTest;
import org.junit.jupiter.api.Test;

class FaultRunIT extends SystemTest {
  @Test
  void everyLedgerAgreesWithTheOrdersAfterEachPartWasKilledOrFrozen() {
    FaultRun.Plan eachPartOnce = new FaultRun.Plan(1, 280, Fault.targetsIn(SANDBOX).size());

    assertThat(new FaultRun(SANDBOX, eachPartOnce, System.out).run()).isEmpty();
  }
}
