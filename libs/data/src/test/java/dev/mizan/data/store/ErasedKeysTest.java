package dev.mizan.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.testkit.TestStore;
import org.junit.jupiter.api.Test;

class ErasedKeysTest {
  @Test
  void replicasAgreeOnAHashThatNoOtherShopOrCustomerHas() {
    MongoDatabase database = TestStore.database();

    assertThat(new ErasedKeys(database).of("dana"))
        .isEqualTo(new ErasedKeys(database).of("dana"))
        .isNotEqualTo(new ErasedKeys(database).of("omar"))
        .isNotEqualTo(new ErasedKeys(TestStore.database()).of("dana"));
  }
}
