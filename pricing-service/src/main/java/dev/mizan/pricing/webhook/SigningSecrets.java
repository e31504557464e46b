package dev.mizan.pricing.webhook;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/** Stored apart from the webhooks, so that no list or history shows one. Every method blocks. */
@Singleton
final class SigningSecrets {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int FORMAT = 1;
  private static final Duration OVERLAP = Duration.ofDays(1);
  private static final int MOST_REPLACED = 10;

  /**
   * @param replaced newest first; null until the first rotation
   */
  public record Secrets(
      @BsonId String webhookId, int format, String secret, @Nullable List<Replaced> replaced) {
    Stream<Replaced> stillSigning(Instant now) {
      return Stream.ofNullable(replaced)
          .flatMap(List::stream)
          .filter(old -> old.signsUntil().isAfter(now));
    }
  }

  public record Replaced(String secret, Instant signsUntil) {}

  private final MongoCollection<Secrets> secrets;
  private final Clock clock;

  SigningSecrets(MongoDatabase database, Clock clock) {
    this.secrets = database.getCollection("webhookSecrets", Secrets.class);
    this.clock = clock;
  }

  /** The present secret, and then those that were replaced in the last day. */
  List<String> of(String webhookId) {
    Secrets stored = read(webhookId);
    return Stream.concat(
            Stream.of(stored.secret()), stored.stillSigning(clock.instant()).map(Replaced::secret))
        .toList();
  }

  String rotate(String webhookId) {
    while (true) {
      Secrets before = read(webhookId);
      Instant now = clock.instant();
      List<Replaced> replaced =
          Stream.concat(
                  Stream.of(new Replaced(before.secret(), now.plus(OVERLAP))),
                  before.stillSigning(now))
              .limit(MOST_REPLACED)
              .toList();
      Secrets after = new Secrets(webhookId, FORMAT, fresh(), replaced);
      if (secrets
              .replaceOne(and(eq(webhookId), eq("secret", before.secret())), after)
              .getMatchedCount()
          == 1) {
        return after.secret();
      }
    }
  }

  void forget(String webhookId) {
    secrets.deleteOne(eq(webhookId));
  }

  /** One whose creation was cut short gets its secret here, and shows another when rotated. */
  private Secrets read(String webhookId) {
    while (true) {
      Secrets stored = secrets.find(eq(webhookId)).first();
      if (stored != null) {
        return stored;
      }
      GuardedWrites.wins(
          secrets, new InsertOneModel<>(new Secrets(webhookId, FORMAT, fresh(), null)));
    }
  }

  private static String fresh() {
    byte[] key = new byte[32];
    RANDOM.nextBytes(key);
    return "whsec_" + Base64.getEncoder().encodeToString(key);
  }
}
