package dev.mizan.pricing.integration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a shop's own number to its order. Only one of several racing orders can take a number.
 * Every method blocks.
 */
@Singleton
public final class OrderNumbers {
  private static final int FORMAT = 1;

  /**
   * @param orderId the latest to take the number, which may be hidden
   * @param previousId the order that had the number before, and has it still unless that one is
   *     placed
   */
  public record Claim(
      @BsonId String externalId, int format, String orderId, @Nullable String previousId) {
    public Claim {
      Formats.requireKnown("order number", format, FORMAT);
    }
  }

  /**
   * @param claimedBy as it was read; null for a number that was never used
   * @param placing an order that is taking the number at this moment
   */
  record Standing(@Nullable String claimedBy, @Nullable Order present, @Nullable Order placing) {}

  private final MongoCollection<Claim> claims;
  private final Orders orders;

  OrderNumbers(MongoDatabase database, Orders orders) {
    this.claims = database.getCollection("orderNumbers", Claim.class);
    this.orders = orders;
  }

  Standing read(String externalId) {
    Claim claim = claims.find(Filters.eq(externalId)).first();
    if (claim == null) {
      return new Standing(null, null, null);
    }
    Optional<Order> latest = orders.find(claim.orderId());
    return new Standing(
        claim.orderId(),
        latest
            .filter(order -> order.stage().isShown())
            .or(() -> Optional.ofNullable(claim.previousId()).flatMap(orders::find))
            .orElse(null),
        latest.filter(order -> order.stage() == Stage.PLACING).orElse(null));
  }

  Order require(String externalId) {
    Order present = read(externalId).present();
    if (present == null) {
      throw ApiError.notFound("order", externalId);
    }
    return present;
  }

  /** False where another order has taken the number since it was read. */
  boolean tryTake(String externalId, Standing read, String orderId) {
    Claim claim =
        new Claim(externalId, FORMAT, orderId, read.present() == null ? null : read.present().id());
    return GuardedWrites.wins(
        claims,
        read.claimedBy() == null
            ? new InsertOneModel<>(claim)
            : new ReplaceOneModel<>(
                Filters.and(Filters.eq(externalId), Filters.eq("orderId", read.claimedBy())),
                claim,
                new ReplaceOptions().upsert(true)));
  }
}
