package dev.mizan.pricing.webhook;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
   * @param rotations how many there have been; null until the first
   * @param rotatedBy the operation that made the present secret; null for the one that it began
   *     with
   */
  public record Secrets(
      @BsonId String webhookId,
      int format,
      String secret,
      @Nullable List<Replaced> replaced,
      @Nullable Long rotations,
      @Nullable String rotatedBy) {
    long version() {
      return rotations == null ? 1 : rotations + 1;
    }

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

  /** The present secret, unless it has been replaced since this version. */
  Optional<String> at(String webhookId, long version) {
    return Optional.of(read(webhookId))
        .filter(stored -> stored.version() == version)
        .map(Secrets::secret);
  }

  /** Of these webhooks' secrets. One that has no secret yet is left out. */
  Map<String, Long> versions(List<String> webhookIds) {
    return secrets.find(Filters.in("_id", webhookIds)).into(new ArrayList<>()).stream()
        .collect(Collectors.toMap(Secrets::webhookId, Secrets::version));
  }

  /** Does it once for an operation, and returns the new version. */
  long rotate(String webhookId, String operationId, @Nullable Long expectedVersion) {
    while (true) {
      Secrets before = read(webhookId);
      if (operationId.equals(before.rotatedBy())) {
        return before.version();
      }
      if (expectedVersion != null && expectedVersion != before.version()) {
        throw ApiError.conflict(
            "The secret was replaced since it was read: its version is now " + before.version());
      }
      Instant now = clock.instant();
      List<Replaced> replaced =
          Stream.concat(
                  Stream.of(new Replaced(before.secret(), now.plus(OVERLAP))),
                  before.stillSigning(now))
              .limit(MOST_REPLACED)
              .toList();
      Secrets after =
          new Secrets(webhookId, FORMAT, fresh(), replaced, before.version(), operationId);
      if (secrets
              .replaceOne(and(eq(webhookId), eq("secret", before.secret())), after)
              .getMatchedCount()
          == 1) {
        return after.version();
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
          secrets, new InsertOneModel<>(new Secrets(webhookId, FORMAT, fresh(), null, null, null)));
    }
  }

  private static String fresh() {
    byte[] key = new byte[32];
    RANDOM.nextBytes(key);
    return "whsec_" + Base64.getEncoder().encodeToString(key);
  }
}
