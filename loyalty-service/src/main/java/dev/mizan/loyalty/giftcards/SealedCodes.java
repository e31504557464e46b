package dev.mizan.loyalty.giftcards;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.bson.Document;
import org.bson.types.Binary;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps new cards' codes for two days, encrypted, so that a retry and a job's owner can still be
 * told them. Every method blocks.
 */
@Singleton
public final class SealedCodes {
  private static final Duration KEPT = Duration.ofDays(2);
  private static final String CREATED_AT = "createdAt";
  private static final String SEALED = "sealed";
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final MongoCollection<Document> kept;
  private final String secret;
  private final Clock clock;

  /**
   * The service's own secret stands in for a key, so that no shop needs a new setting. Neither is
   * in the store.
   */
  public SealedCodes(
      MongoDatabase database,
      Clock clock,
      @ConfigProperty(name = "mizan.gift-card-key") Optional<String> key,
      @ConfigProperty(name = "quarkus.oidc-client.credentials.secret") String clientSecret) {
    this.kept = database.getCollection("sealedCodes");
    this.secret = key.orElse(clientSecret);
    this.clock = clock;
  }

  /** Returns these codes, or those that were kept under the id before. */
  List<String> keep(String id, List<String> codes) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    Document sealed =
        new Document("_id", id)
            .append("format", 1)
            .append(CREATED_AT, Date.from(clock.instant()))
            .append("nonce", new Binary(nonce))
            .append(
                SEALED,
                new Binary(
                    run(
                        Cipher.ENCRYPT_MODE,
                        id,
                        nonce,
                        Json.write(codes).getBytes(StandardCharsets.UTF_8))));
    return GuardedWrites.wins(kept, new InsertOneModel<>(sealed))
        ? codes
        : open(id).orElseThrow(SealedCodes::gone);
  }

  Optional<List<String>> open(String id) {
    return Optional.ofNullable(
            kept.find(
                    Filters.and(
                        Filters.eq(id),
                        Filters.gt(CREATED_AT, Date.from(clock.instant().minus(KEPT)))))
                .first())
        .map(
            stored -> {
              byte[] json =
                  run(
                      Cipher.DECRYPT_MODE,
                      id,
                      stored.get("nonce", Binary.class).getData(),
                      stored.get(SEALED, Binary.class).getData());
              return List.of(Json.read(new String(json, StandardCharsets.UTF_8), String[].class));
            });
  }

  static ApiError gone() {
    return ApiError.conflict(
        "The codes are kept for two days, and under one key, and can no longer be shown");
  }

  @Scheduled(identity = "sealed-codes", every = "10m", concurrentExecution = SKIP)
  void dropOld() {
    kept.deleteMany(Filters.lte(CREATED_AT, Date.from(clock.instant().minus(KEPT))));
  }

  private byte[] run(int mode, String id, byte[] nonce, byte[] input) {
    try {
      Mac derive = Mac.getInstance("HmacSHA256");
      derive.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(
          mode,
          new SecretKeySpec(
              derive.doFinal(("gift card codes " + id).getBytes(StandardCharsets.UTF_8)), "AES"),
          new GCMParameterSpec(TAG_BITS, nonce));
      return cipher.doFinal(input);
    } catch (AEADBadTagException otherKey) {
      throw gone();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java runtime has AES and HMAC", e);
    }
  }
}
