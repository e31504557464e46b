package dev.mizan.loyalty.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.loyalty.Programme;
import java.util.List;
import org.bson.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditTest {
  private final Programme shop = new Programme();

  @BeforeEach
  void twoCustomersHaveHistory() {
    shop.give("dana", 300);
    shop.buy(shop.order("dana", 500_00).paidWith(200, 20_00));
    shop.give("omar", 10);
    assertThat(shop.audit()).isEqualTo(new Audit.AuditResult(2, 0, 0, List.of()));
  }

  @AfterEach
  void stop() {
    shop.close();
  }

  @Test
  void aLostEntryIsFound() {
    shop.database.getCollection("entries").deleteOne(new Document("type", "REDEEM"));
    assertThat(shop.audit().mismatches()).isOne();
    assertThat(shop.audit().details()).contains(new Audit.Finding("dana", "used", 200, 0));
  }

  @Test
  void aLostOrderIsFound() {
    shop.database.getCollection("purchases").deleteMany(new Document());
    assertThat(shop.audit().details()).contains(new Audit.Finding("dana", "pending", 96, 0));
  }

  @Test
  void aLedgerWhoseWalletIsLostIsFound() {
    shop.database.getCollection("wallets").deleteOne(new Document("_id", "omar"));
    assertThat(shop.audit().details()).contains(new Audit.Finding("omar", "total", 0, 10));
  }
}
