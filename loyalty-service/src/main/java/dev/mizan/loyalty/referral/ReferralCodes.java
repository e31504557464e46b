package dev.mizan.loyalty.referral;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import org.bson.Document;

/**
 * Each customer's code. It is derived from their id, so that racing first readers agree on it, and
 * claimed as an {@code _id}, so that it is theirs alone and leads back to them.
 */
@Singleton
public final class ReferralCodes {
  private static final String ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
  private static final int LENGTH = 8;
  private static final String OWNER = "customerId";

  private final MongoCollection<Document> codes;

  public ReferralCodes(MongoDatabase database) {
    this.codes = database.getCollection("referralCodes");
  }

  public String of(String customerId) {
    int candidate = 0;
    while (true) {
      String code = derive(customerId, candidate);
      Optional<String> owner = owner(code);
      if (owner.isEmpty()) {
        Document claim = new Document("_id", code).append("format", 1).append(OWNER, customerId);
        if (GuardedWrites.wins(codes, new InsertOneModel<>(claim))) {
          return code;
        }
      } else if (owner.get().equals(customerId)) {
        return code;
      } else {
        candidate++;
      }
    }
  }

  /** A code is derived from its owner's id, so it could lead back to them. */
  public void forget(String customerId) {
    codes.deleteMany(Filters.eq(OWNER, customerId));
  }

  Optional<String> owner(String code) {
    return Optional.ofNullable(codes.find(Filters.eq("_id", code)).first())
        .map(claim -> claim.getString(OWNER));
  }

  private static String derive(String customerId, int candidate) {
    byte[] hash;
    try {
      hash =
          MessageDigest.getInstance("SHA-256")
              .digest((candidate + ":" + customerId).getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < LENGTH; i++) {
      code.append(ALPHABET.charAt(Math.floorMod(hash[i], ALPHABET.length())));
    }
    return code.toString();
  }
}
