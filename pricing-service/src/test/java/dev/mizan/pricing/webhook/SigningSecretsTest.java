package dev.mizan.pricing.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Duration;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class SigningSecretsTest {
  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final MongoDatabase database = TestStore.database();
  private final SigningSecrets secrets = new SigningSecrets(database, clock);

  @Test
  void eachReplacedSecretSignsForADayMore() {
    database
        .getCollection("webhookSecrets")
        .insertOne(new Document("_id", "hook").append("secret", "first").append("format", 1));
    String second = rotate("a");
    clock.advance(Duration.ofHours(23));
    String third = rotate("b");
    assertThat(secrets.of("hook")).containsExactly(third, second, "first");

    clock.advance(Duration.ofHours(1));
    assertThat(secrets.of("hook")).containsExactly(third, second);

    clock.advance(Duration.ofHours(23));
    assertThat(secrets.of("hook")).containsExactly(third);
  }

  @Test
  void aRotationThatIsResumedIsMadeOnce() {
    String made = rotate("a");

    assertThat(rotate("a")).isEqualTo(made);
    assertThat(secrets.of("hook")).hasSize(2);
  }

  private String rotate(String operation) {
    return secrets.at("hook", secrets.rotate("hook", operation, null)).orElseThrow();
  }
}
