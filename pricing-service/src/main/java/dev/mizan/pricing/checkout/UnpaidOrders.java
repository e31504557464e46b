package dev.mizan.pricing.checkout;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.common.api.ApiError;
import dev.mizan.common.order.Fate;
import dev.mizan.common.store.Formats;
import dev.mizan.common.store.GuardedWrites;
import dev.mizan.pricing.order.Fates;
import dev.mizan.pricing.order.Order;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;

/**
 * Keeps a customer to ten unpaid orders, however their checkouts race: each takes a seat in one
 * list of ten. Nothing is written when an order ends; a full list is cleared of those that have.
 */
@Singleton
public final class UnpaidOrders {
  private static final int FORMAT = 1;
  private static final int MOST = 10;
  private static final String IDS = "orderIds";

  public record Seats(@BsonId String customerId, int format, List<String> orderIds) {
    public Seats {
      Formats.requireKnown("list of unpaid orders", format, FORMAT);
    }
  }

  private final MongoCollection<Seats> seats;
  private final Fates fates;

  UnpaidOrders(MongoDatabase database, Fates fates) {
    this.seats = database.getCollection("unpaidOrders", Seats.class);
    this.fates = fates;
  }

  /** Refuses early, before anything is held. */
  void requireRoom(String customerId) {
    List<String> seated = seated(customerId);
    if (seated.size() >= MOST && ended(seated).isEmpty()) {
      throw tooMany();
    }
  }

  void admit(Order order) {
    Bson theirs = Filters.eq(order.customerId());
    UpdateOneModel<Seats> take =
        new UpdateOneModel<>(
            Filters.and(theirs, Filters.exists(IDS + "." + (MOST - 1), false)),
            Updates.combine(Updates.set("format", FORMAT), Updates.addToSet(IDS, order.id())),
            new UpdateOptions().upsert(true));
    while (!GuardedWrites.wins(seats, take)) {
      List<String> seated = seated(order.customerId());
      List<String> ended = ended(seated);
      if (!ended.isEmpty()) {
        seats.updateOne(theirs, Updates.pullAll(IDS, ended));
      } else if (seated.size() >= MOST) {
        throw tooMany();
      }
    }
  }

  private List<String> seated(String customerId) {
    Seats found = seats.find(Filters.eq(customerId)).first();
    return found == null ? List.of() : found.orderIds();
  }

  private List<String> ended(List<String> orderIds) {
    return fates.of(orderIds).entrySet().stream()
        .filter(order -> order.getValue().stage().fate() != Fate.OPEN)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static ApiError tooMany() {
    return new ApiError(
        429,
        "TOO_MANY_OPEN_ORDERS",
        "You have " + MOST + " unpaid orders; pay or cancel one first");
  }
}
