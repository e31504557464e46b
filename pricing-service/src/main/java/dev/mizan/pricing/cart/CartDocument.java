package dev.mizan.pricing.cart;

import dev.mizan.data.store.Formats;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import java.util.Objects;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/** A cart as it is stored. Each field is missing until the first write that sets it. */
@MongoEntity(collection = "carts")
public record CartDocument(
    @BsonId String customerId,
    int format,
    @Nullable List<StoredCart.Entry> items,
    @Nullable Long revision,
    @Nullable String unpaidOrderId,
    @Nullable List<String> earlierOrderIds,
    @Nullable Long points) {
  static final int FORMAT = 1;

  boolean namedEarlier(String orderId) {
    return earlierOrderIds != null && earlierOrderIds.contains(orderId);
  }

  static StoredCart open(@Nullable CartDocument stored) {
    if (stored == null) {
      return new StoredCart(List.of(), 0, null, 0);
    }
    Formats.requireKnown("cart", stored.format, FORMAT);
    return new StoredCart(
        Objects.requireNonNullElse(stored.items, List.of()),
        Objects.requireNonNullElse(stored.revision, 0L),
        stored.unpaidOrderId,
        Objects.requireNonNullElse(stored.points, 0L));
  }
}
