package dev.mizan.pricing.checkout;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.SharedReads;
import dev.mizan.data.store.SharedWrites;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OutcomeReader;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;

/**
 * Keeps a customer to so many orders of some sort, however their checkouts race: each takes a seat
 * in one list. Nothing is written when an order moves on; a full list is cleared of those that
 * have.
 */
public record SeatList(
    MongoCollection<Seats> seats,
    SharedReads<Seats> reads,
    SharedWrites<Seats> writes,
    OutcomeReader outcomeReader,
    Predicate<Stage> needsItsSeat) {
  private static final int FORMAT = 1;
  private static final String IDS = "orderIds";

  public record Seats(@BsonId String customerId, int format, List<String> orderIds) {
    public Seats {
      Formats.requireKnown("list of open orders", format, FORMAT);
    }
  }

  SeatList(
      MongoCollection<Seats> seats, OutcomeReader outcomeReader, Predicate<Stage> needsItsSeat) {
    this(
        seats,
        SharedReads.gathering(seats),
        new SharedWrites<>(seats),
        outcomeReader,
        needsItsSeat);
  }

  boolean hasRoom(String customerId, int most) {
    List<String> seated = seated(customerId);
    return seated.size() < most || seated.size() - movedOn(seated).size() < most;
  }

  boolean tryTake(Order order, int most) {
    Bson theirs = Filters.eq(order.customerId());
    UpdateOneModel<Seats> take =
        new UpdateOneModel<>(
            Filters.and(theirs, Filters.exists(IDS + "." + (most - 1), false)),
            Updates.combine(Updates.set("format", FORMAT), Updates.addToSet(IDS, order.id())),
            new UpdateOptions().upsert(true));
    while (!writes.wins(take)) {
      List<String> seated = seated(order.customerId());
      List<String> movedOn = movedOn(seated);
      if (!movedOn.isEmpty()) {
        seats.updateOne(theirs, Updates.pullAll(IDS, movedOn));
      } else if (seated.size() >= most) {
        return false;
      }
    }
    return true;
  }

  private List<String> seated(String customerId) {
    return reads.find(customerId).map(Seats::orderIds).orElse(List.of());
  }

  private List<String> movedOn(List<String> orderIds) {
    return outcomeReader.of(orderIds).entrySet().stream()
        .filter(order -> !needsItsSeat.test(order.getValue().stage()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
