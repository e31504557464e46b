package dev.mizan.pricing.customer;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * @param body the profile's JSON as text, which keeps decimals exact and any character legal in a
 *     key
 * @param search its id, name, email and phone, as a search compares them
 * @param birthday its month and day, as in --02-29
 * @param keys by which an index finds it
 * @param segments the body's, for an index to list
 */
@MongoEntity(collection = ProfileDocument.COLLECTION)
public record ProfileDocument(
    @BsonId String id,
    int format,
    long version,
    Instant createdAt,
    Instant updatedAt,
    String body,
    String search,
    @Nullable String birthday,
    @Nullable List<String> keys,
    @Nullable List<String> segments) {
  static final String COLLECTION = "customers";
  static final int FORMAT = 1;
}
