package dev.mizan.pricing.order.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.set;
import static dev.mizan.pricing.order.store.OrderCollection.ID;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.claims.LimitClaim;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.events.Outboxes;
import dev.mizan.data.store.Coalescer;
import dev.mizan.data.store.DocumentSize;
import dev.mizan.data.store.SharedWrites;
import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.FailureKind;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.bson.BsonDateTime;
import org.bson.BsonDocument;
import org.bson.BsonDocumentWrapper;
import org.bson.BsonString;
import org.bson.conversions.Bson;

/**
 * The one way that an order changes: a pure decision, and then one write that holds the new state
 * and its events and is guarded by the version that was decided on. Every method blocks.
 */
@Startup
@Singleton
public final class Orders {
  private static final String VERSION = "state.version";
  private static final int DUE_AT_ONCE = 20;

  /** Of a document's 16 MiB. The receipt may take 4 more, and the rest is for refunds. */
  private static final int MIB_AS_DRAFTED = 8;

  private static final int MIB_AS_PLACED = 12;

  private final MongoCollection<Order> orders;
  private final SharedWrites<BsonDocument> inserts;
  private final Coalescer<Showing, Boolean> showings = new Coalescer<>(this::showAll);
  private final Outbox outbox;
  private final Clock clock;

  private record Showing(String id, UpdateOneModel<Order> write) {}

  public Orders(MongoDatabase database, Outboxes outboxes, Clock clock) {
    this.orders = OrderCollection.in(database);
    this.inserts = new SharedWrites<>(orders.withDocumentClass(BsonDocument.class));
    this.outbox = outboxes.in(OrderCollection.NAME);
    this.clock = clock;
  }

  /** Refuses a draft that would leave its document no room for its receipt and its refunds. */
  public void requireStorable(Order draft) {
    requireWithin(MIB_AS_DRAFTED, draft);
  }

  /** Returns false where the id is taken. */
  public boolean insert(Order order) {
    BsonDocument document =
        BsonDocumentWrapper.asBsonDocument(order, orders.getCodecRegistry())
            .append("due", due(order, clock.instant()))
            .append(OrderSearch.NUMBER, new BsonString(Order.numberOf(order.id())));
    return inserts.wins(new InsertOneModel<>(document));
  }

  /** Finds hidden orders too. */
  public Optional<Order> find(String id) {
    return first(eq(ID, id));
  }

  public Optional<Order> findByStripeRefund(String stripeId) {
    return first(eq(OrderCollection.STRIPE_REFUND, stripeId));
  }

  public Optional<Order> findByPayment(String paymentIntentId) {
    return first(eq(OrderCollection.STRIPE_PAYMENT, paymentIntentId));
  }

  /** An order that routes may show. */
  public Order require(String id) {
    return find(id)
        .filter(order -> order.stage().isShown())
        .orElseThrow(() -> ApiError.notFound("order", id));
  }

  /** To its customer an order of somebody else's does not exist. */
  public Order requireOwn(String id, String customerId) {
    Order order = require(id);
    if (!order.customerId().equals(customerId)) {
      throw ApiError.notFound("order", id);
    }
    return order;
  }

  /**
   * Decides again on the newer state for as long as another write comes first.
   *
   * @return the order afterwards
   * @throws ApiError where the decision is a refusal
   */
  public Order change(Order seen, BiFunction<Order, Instant, Decision> decide) {
    for (Order order = seen; ; ) {
      Instant now = clock.instant();
      Decision decision = decide.apply(order, now);
      if (!(decision instanceof Decision.Change change)) {
        return outcome(order, decision);
      }
      if (write(order, change, now)) {
        return change.order();
      }
      order = find(seen.id()).orElseThrow(() -> ApiError.notFound("order", seen.id()));
    }
  }

  /** What {@link #change} would return or throw, with nothing written. */
  public static Order outcome(Order order, Decision decision) {
    if (decision instanceof Decision.Refusal refusal) {
      int status = refusal.cause() == Decision.Cause.ORDER_STATE ? 409 : 400;
      throw new ApiError(status, refusal.cause().name(), refusal.message());
    }
    return decision instanceof Decision.Change change ? change.order() : order;
  }

  /**
   * Hands over each order that the task is due for, having put its next turn off, so that other
   * replicas pass it by and a try that fails or dies is made again.
   */
  public void forEachDue(OrderTask task, Consumer<Order> work) {
    for (boolean more = true; more; ) {
      List<Order> due =
          orders
              .find(Filters.lte(task.field(), clock.instant()))
              .projection(OrderCollection.WITHOUT_RECEIPT)
              .sort(Sorts.ascending(task.field()))
              .limit(DUE_AT_ONCE)
              .into(new ArrayList<>());
      for (Order order : due) {
        Instant now = clock.instant();
        Bson stillDue = and(unchanged(order), Filters.lte(task.field(), now));
        Bson putOff = set(task.field(), task.nextTry(order, now));
        if (orders.updateOne(stillDue, putOff).getMatchedCount() == 1) {
          work.accept(order);
        }
      }
      more = due.size() == DUE_AT_ONCE;
    }
  }

  /** Announces a shown order's state once more. A consumer that has seen it does nothing. */
  public void republish(Order order) {
    List<Message> messages =
        List.of(Message.of(OrderEvents.latestType(order), OrderEvents.of(order)));
    orders.updateOne(eq(ID, order.id()), Outbox.add(messages));
    outbox.publish(order.id(), messages);
  }

  /**
   * Takes the customer out of an order. Its version rises, so no write that is on its way announces
   * the old id.
   */
  public void erase(Order seen, String alias) {
    List<Bson> updates =
        new ArrayList<>(
            List.of(
                set(OrderCollection.CUSTOMER, alias),
                Updates.unset(OrderLists.ADDRESS),
                Updates.unset(OrderLists.BUYER),
                Updates.inc(VERSION, 1L)));
    List<LimitClaim> limits = seen.claims().limits();
    if (limits != null) {
      updates.add(
          set("claims.limits", limits.stream().filter(limit -> !limit.perCustomer()).toList()));
    }
    orders.updateOne(
        and(eq(ID, seen.id()), eq(OrderCollection.CUSTOMER, seen.customerId())),
        Updates.combine(updates));
  }

  /** Deletes an undone order, unless it has changed since it was read. */
  public void drop(Order undone) {
    orders.deleteOne(and(unchanged(undone), eq(OrderCollection.STAGE, Stage.UNDONE.name())));
  }

  private Optional<Order> first(Bson which) {
    return Optional.ofNullable(orders.find(which).projection(OrderCollection.WITH_RECEIPT).first());
  }

  private boolean write(Order before, Decision.Change change, Instant now) {
    Order after = change.order();
    List<Bson> updates = new ArrayList<>();
    updates.add(set("state", after.state()));
    updates.add(set("due", due(after, now)));
    boolean showing = !before.stage().isShown() && after.stage().isShown();
    if (showing) {
      requireWithin(MIB_AS_PLACED, after);
      updates.add(set("claims", after.claims()));
      updates.add(
          set(
              "receipt",
              OrderSearch.withKeys(
                  Objects.requireNonNull(after.receipt()), orders.getCodecRegistry())));
    }
    List<Message> messages =
        change.events().stream()
            .map(event -> Message.of(event.type(), OrderEvents.of(event.order())))
            .toList();
    if (!messages.isEmpty()) {
      updates.add(Outbox.add(messages));
    }
    Bson update = Updates.combine(updates);
    boolean won =
        showing
            ? showings.call(
                new Showing(after.id(), new UpdateOneModel<>(unchanged(before), update)))
            : update(before, update);
    if (won) {
      outbox.publish(after.id(), messages);
    }
    return won;
  }

  private boolean update(Order before, Bson update) {
    try {
      return orders.updateOne(unchanged(before), update).getMatchedCount() == 1;
    } catch (MongoException failure) {
      // Its refunds always fit, but the events that wait for Kafka may fill what is left.
      if (FailureKind.of(failure) == FailureKind.TOO_LARGE
          && orders.countDocuments(and(eq(ID, before.id()), Outbox.isEmpty())) == 0) {
        throw ApiError.unavailable("Kafka, for which too many of this order's events are waiting,");
      }
      throw failure;
    }
  }

  private void requireWithin(int mebibytes, Order order) {
    if (!DocumentSize.fits(order, orders.getCodecRegistry().get(Order.class), mebibytes << 20)) {
      throw ApiError.tooLarge(
          "An order of "
              + order.purchase().lines().size()
              + " lines and "
              + order.purchase().promotions().size()
              + " promotions takes more than "
              + mebibytes
              + " MiB to store; split it into several");
    }
  }

  /** Nobody shows an order but the checkout that inserted it, so one that is shown has won. */
  private List<Boolean> showAll(List<Showing> all) {
    if (orders.bulkWrite(all.stream().map(Showing::write).toList()).getMatchedCount()
        == all.size()) {
      return Collections.nCopies(all.size(), true);
    }
    List<String> ids = all.stream().map(Showing::id).toList();
    Set<String> shown =
        orders
            .distinct(
                ID, and(Filters.in(ID, ids), OrderCollection.stageIs(Stage::isShown)), String.class)
            .into(new HashSet<>());
    return ids.stream().map(shown::contains).toList();
  }

  private static Bson unchanged(Order order) {
    return and(eq(ID, order.id()), eq(VERSION, order.state().version()));
  }

  private static BsonDocument due(Order order, Instant now) {
    BsonDocument due = new BsonDocument();
    for (OrderTask task : OrderTask.values()) {
      Instant at = task.dueFor(order, now);
      if (at != null) {
        due.append(task.key(), new BsonDateTime(at.toEpochMilli()));
      }
    }
    return due;
  }
}
