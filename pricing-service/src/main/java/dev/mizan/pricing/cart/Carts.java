package dev.mizan.pricing.cart;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.problem.ProblemCode;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bson.conversions.Bson;

/** The stored carts, a document a customer. An edit sets the items and leaves all else alone. */
@Singleton
public record Carts(Clock clock) implements PanacheMongoRepositoryBase<CartDocument, String> {
  private static final String POINTS = "points";
  private static final String ORDER = "unpaidOrderId";

  /**
   * The orders that the cart named before its latest. A bank transfer among them may yet be paid.
   */
  private static final String EARLIER = "earlierOrderIds";

  private static final int MOST_EARLIER = 20;

  public StoredCart read(String customerId) {
    return CartDocument.open(findById(customerId));
  }

  /** Replaces the items with these quantities by variant. */
  public StoredCart replace(String customerId, Map<String, Integer> quantities) {
    return CartDocument.open(
        mongoCollection()
            .findOneAndUpdate(
                Filters.eq(customerId),
                edit(quantities),
                new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)));
  }

  /** Sets one line, or removes it for 0, without losing an edit that races with it. */
  public StoredCart setQuantity(String customerId, String variantId, int quantity) {
    while (true) {
      StoredCart cart = read(customerId);
      Map<String, Integer> quantities = cart.quantities();
      quantities.compute(variantId, (same, before) -> quantity == 0 ? null : quantity);
      if (quantities.size() > Item.MAX_LINES) {
        throw new InvalidInput(
            "variantId",
            ProblemCode.TOO_MANY.of(
                "would be past a cart's " + Item.MAX_LINES + " lines", Item.MAX_LINES));
      }
      Bson unchanged =
          Filters.and(Filters.eq(customerId), Filters.not(Filters.gt("revision", cart.revision())));
      if (GuardedWrites.wins(
          mongoCollection(),
          new UpdateOneModel<>(unchanged, edit(quantities), new UpdateOptions().upsert(true)))) {
        return read(customerId);
      }
    }
  }

  public void rememberPoints(String customerId, long points) {
    mongoCollection()
        .updateOne(
            Filters.eq(customerId),
            Updates.combine(
                Updates.set("format", CartDocument.FORMAT), Updates.set(POINTS, points)),
            new UpdateOptions().upsert(true));
  }

  public void forgetPoints(String customerId) {
    update(Updates.unset(POINTS)).where(Filters.eq(customerId));
  }

  /** Names the cart's latest order, unless the cart has changed since it was read. */
  public boolean link(String customerId, StoredCart read, String orderId) {
    Bson change =
        Updates.combine(
            Updates.set(ORDER, orderId),
            Updates.pushEach(
                EARLIER,
                Stream.ofNullable(read.unpaidOrderId()).toList(),
                new PushOptions().slice(-MOST_EARLIER)));
    return mongoCollection().updateOne(asRead(customerId, read), change).getMatchedCount() == 1;
  }

  /**
   * Takes the goods of an order that is checked out from the cart that names it, and forgets the
   * order. The cart's points go with its latest order. What was added since stays.
   *
   * @param bought quantities by variant
   */
  public void takeOut(String customerId, String orderId, Map<String, Long> bought) {
    while (true) {
      CartDocument stored = findById(customerId);
      StoredCart cart = CartDocument.open(stored);
      Bson forget;
      if (orderId.equals(cart.unpaidOrderId())) {
        forget = Updates.combine(Updates.unset(ORDER), Updates.unset(POINTS));
      } else if (stored != null && stored.namedEarlier(orderId)) {
        forget = Updates.pull(EARLIER, orderId);
      } else {
        return;
      }
      Bson change = Updates.combine(forget, edit(cart.without(bought)));
      if (mongoCollection().updateOne(asRead(customerId, cart), change).getMatchedCount() == 1) {
        return;
      }
    }
  }

  private static Bson asRead(String customerId, StoredCart read) {
    return Filters.and(
        Filters.eq(customerId),
        Filters.eq("revision", read.revision()),
        Filters.eq(ORDER, read.unpaidOrderId()));
  }

  private Bson edit(Map<String, Integer> quantities) {
    List<StoredCart.Entry> items = new ArrayList<>();
    quantities.forEach(
        (variantId, quantity) -> items.add(new StoredCart.Entry(variantId, quantity)));
    return Updates.combine(
        Updates.set("format", CartDocument.FORMAT),
        Updates.set("items", items),
        Updates.set("updatedAt", clock.instant()),
        Updates.inc("revision", 1L));
  }
}
