package dev.mizan.console;

import dev.mizan.testkit.ArchitectureRules;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void theConsoleKeepsTheRulesOfStructure() {
    ArchitectureRules rules = new ArchitectureRules("dev.mizan.console");
    rules.checkAll();
    rules.arePure("language");
  }
}
