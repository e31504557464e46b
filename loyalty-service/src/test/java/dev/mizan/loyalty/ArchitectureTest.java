package dev.mizan.loyalty;

import dev.mizan.testkit.ArchitectureRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private final ArchitectureRules rules = new ArchitectureRules("dev.mizan.loyalty");

  @Test
  void keepsTheSharedRules() {
    rules.checkAll();
  }

  @Test
  void whatDecidesIsPure() {
    rules.arePure("paging", "ledger", "purchase", "cost", "rates");
  }
}
