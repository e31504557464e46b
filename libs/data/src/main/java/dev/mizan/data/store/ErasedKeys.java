package dev.mizan.data.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Objects;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bson.Document;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;

/**
 * Names what is remembered of an erased customer by a keyed hash, which can be found again from
 * their id and does not show it. The service makes the key itself, and keeps it with its data.
 */
public final class ErasedKeys {
  /** Stands before every hash. */
  public static final String PREFIX = "hashed:";

  private static final String ALGORITHM = "HmacSHA256";
  private static final String SECRET_ID = "erasure";

  private final MongoCollection<Document> secrets;
  private volatile @Nullable SecretKeySpec secret;

  public ErasedKeys(MongoDatabase database) {
    secrets = database.getCollection("secrets");
  }

  /** The first call blocks. */
  public String of(String keyThatNamesACustomer) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(secret());
      byte[] hash = mac.doFinal(keyThatNamesACustomer.getBytes(StandardCharsets.UTF_8));
      return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException("every JDK has " + ALGORITHM, missing);
    }
  }

  /** Every replica offers one, and all use the first that was stored. */
  private SecretKeySpec secret() {
    SecretKeySpec known = secret;
    if (known == null) {
      byte[] offered = new byte[32];
      new SecureRandom().nextBytes(offered);
      GuardedWrites.wins(
          secrets,
          new InsertOneModel<>(
              new Document("_id", SECRET_ID)
                  .append("format", 1)
                  .append("key", new Binary(offered))));
      Document stored = Objects.requireNonNull(secrets.find(Filters.eq(SECRET_ID)).first());
      known = new SecretKeySpec(stored.get("key", Binary.class).getData(), ALGORITHM);
      secret = known;
    }
    return known;
  }
}
