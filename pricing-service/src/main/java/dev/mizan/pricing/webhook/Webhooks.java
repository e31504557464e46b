package dev.mizan.pricing.webhook;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Updates;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Objects;
import org.bson.Document;
import org.bson.conversions.Bson;

/**
 * The webhooks, in memory. Their secrets are stored apart, so that no list or history shows one.
 */
@Singleton
@Startup
public final class Webhooks {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final String SECRET = "secret";

  private final Definitions<Webhook> definitions;
  private final MongoCollection<Document> secrets;

  Webhooks(Registry registry, MongoDatabase database) {
    definitions = registry.open(new Kind<>("webhook", Webhook.class));
    secrets = database.getCollection("webhookSecrets");
  }

  Definitions<Webhook> definitions() {
    return definitions;
  }

  /**
   * One whose creation was cut short gets its secret here, and shows another when it is rotated.
   */
  String secretOf(String id) {
    Document stored = secrets.find(Filters.eq(id)).first();
    return stored == null
        ? store(id, Updates.setOnInsert(SECRET, fresh()))
        : stored.getString(SECRET);
  }

  String rotate(String id) {
    return store(id, Updates.set(SECRET, fresh()));
  }

  void forgetSecretOf(String id) {
    secrets.deleteOne(Filters.eq(id));
  }

  private String store(String id, Bson secret) {
    return Objects.requireNonNull(
            secrets.findOneAndUpdate(
                Filters.eq(id),
                Updates.combine(secret, Updates.set("format", 1)),
                new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)))
        .getString(SECRET);
  }

  private static String fresh() {
    byte[] key = new byte[32];
    RANDOM.nextBytes(key);
    return "whsec_" + Base64.getEncoder().encodeToString(key);
  }
}
