package dev.mizan.common;

import dev.mizan.testkit.ArchitectureRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private final ArchitectureRules rules = new ArchitectureRules("dev.mizan.common");

  @Test
  void keepsTheSharedRules() {
    rules.checkAll();
  }

  @Test
  void whatTheQuoteIsMadeOfIsPure() {
    rules.arePure("money", "promotion", "facts", "time");
  }
}
