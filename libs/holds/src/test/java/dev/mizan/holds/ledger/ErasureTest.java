package dev.mizan.holds.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Take;
import java.util.List;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class ErasureTest {
  private static final String POOL = "limit:offer:ORDERS:EVER:customer";
  private static final Take ONE_OF_THREE = Take.exactly(1, POOL, 3L);

  private final Ledger ledger = new Ledger();

  @Test
  void aCustomersLimitHoldsThroughEveryErasureAndNothingNamesThem() {
    ledger.reserve("paid", ONE_OF_THREE);
    ledger.follow("paid", OrderOutcome.CONFIRMED);
    ledger.reserve("unpaid", ONE_OF_THREE);
    erase("paid", "unpaid");
    assertThat(ledger.balance(POOL).taken()).isEqualTo(2);

    assertThat(ledger.reserve("third", ONE_OF_THREE)).isInstanceOf(Reservation.Held.class);
    erase("third");

    assertThat(ledger.database.getCollection("pools").countDocuments()).isZero();
    assertThat(ledger.database.getCollection("erasedPools").find().map(Document::toJson))
        .singleElement()
        .asString()
        .doesNotContain("customer");
    assertThat(ledger.reserve("fourth", ONE_OF_THREE))
        .isEqualTo(new Reservation.Refused(List.of(POOL)));
    assertThat(ledger.reserve("another's", Take.exactly(3, POOL + "2", 3L)))
        .isInstanceOf(Reservation.Held.class);
  }

  @Test
  void anErasureThatStoppedBeforeItDeletedThePoolCountsItOnce() {
    ledger.reserve("order", ONE_OF_THREE);
    MongoCollection<Document> pools = ledger.database.getCollection("pools");
    Document left = pools.find().first().append("erasedTotal", 1L);
    erase("order");
    pools.insertOne(left);

    erase("order");

    assertThat(ledger.balance(POOL).taken()).isEqualTo(1);
  }

  private void erase(String... orderIds) {
    ledger.holds().erase(new Erasure("customer", "erased:1", List.of(orderIds), false));
  }
}
