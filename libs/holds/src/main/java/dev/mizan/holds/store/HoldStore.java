package dev.mizan.holds.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.push;
import static com.mongodb.client.model.Updates.set;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOneModel;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.store.Coalescer;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.SharedReads;
import dev.mizan.data.store.SharedWrites;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.Share;
import dev.mizan.holds.model.Step;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The holds' documents, one an order. A write here is what decides whether a step counts. */
public final class HoldStore {
  public static final String COLLECTION = "holds";
  private static final String STATE = "state";
  private static final String AT = "at";
  private static final String EXPIRES_AT = "expiresAt";
  private static final String STEPS = "steps";
  private static final Set<String> OWN_FIELDS =
      Set.of("_id", "format", STATE, AT, EXPIRES_AT, STEPS, "shares", "customerId", "outbox");

  /**
   * @param steps those that counted, oldest first: three at most
   */
  public record Stored(Hold hold, List<Step> steps) {
    public boolean names(Step step) {
      return steps.stream().anyMatch(counted -> counted.id().equals(step.id()));
    }
  }

  private final MongoCollection<Document> holds;

  private final SharedReads<Document> reads;
  private final SharedWrites<Document> inserts;
  private final Coalescer<Moving, Boolean> moves = new Coalescer<>(this::moveAll);

  private record Moving(Step step, UpdateOneModel<Document> write) {}

  public HoldStore(MongoDatabase database) {
    holds = database.getCollection(COLLECTION);
    reads = new SharedReads<>(holds);
    inserts = new SharedWrites<>(holds);
  }

  public void createIndexes() {
    holds.createIndex(Indexes.ascending(STATE, EXPIRES_AT));
    holds.createIndex(Indexes.ascending(STATE, AT));
  }

  public void indexConsumedBy(String noteField) {
    holds.createIndex(
        Indexes.ascending(noteField, STATE, "_id"),
        new IndexOptions().partialFilterExpression(eq(STATE, Hold.State.CONSUMED.name())));
  }

  public @Nullable Stored find(String orderId) {
    return reads.find(orderId).map(HoldStore::decode).orElse(null);
  }

  /** Returns what the order has once this is done: the given hold, or one that was there first. */
  public Stored insertIfAbsent(Stored stored, Instant expiresAt) {
    while (true) {
      Document document = encode(stored).append(EXPIRES_AT, Date.from(expiresAt));
      if (inserts.wins(new InsertOneModel<>(document))) {
        return stored;
      }
      Stored first = find(stored.hold().orderId());
      if (first != null) {
        return first;
      }
    }
  }

  /** False if the hold has left the state in which it was read. */
  public boolean tryMove(Hold hold, Step step, Instant at, List<Message> events) {
    Bson change =
        combine(
            set(STATE, step.move().result.name()),
            set(AT, Date.from(at)),
            push(STEPS, encode(step)));
    return moves.call(
        new Moving(
            step,
            new UpdateOneModel<>(
                and(eq("_id", hold.orderId()), is(hold.state())),
                events.isEmpty() ? change : combine(change, Outbox.add(events)))));
  }

  /** A batch tells only how many won. Where some lost, the holds' documents tell which. */
  private List<Boolean> moveAll(List<Moving> all) {
    int won = holds.bulkWrite(all.stream().map(Moving::write).toList()).getMatchedCount();
    if (won == 0 || won == all.size()) {
      return Collections.nCopies(all.size(), won > 0);
    }
    List<Stored> now =
        reads.findAll(all.stream().map(moving -> moving.step().orderId()).toList()).stream()
            .map(HoldStore::decode)
            .toList();
    return all.stream()
        .map(moving -> now.stream().anyMatch(stored -> stored.names(moving.step())))
        .toList();
  }

  /** Gives these holds another customer, and takes their shares of some pools out. */
  public void handOver(List<String> orderIds, String customerId, Pattern droppedPools) {
    List<UpdateOneModel<Document>> writes = new ArrayList<>();
    for (Document hold :
        holds.find(and(Filters.in("_id", orderIds), Filters.exists("customerId")))) {
      List<Document> kept =
          hold.getList("shares", Document.class).stream()
              .filter(share -> !droppedPools.matcher(share.getString("pool")).matches())
              .toList();
      writes.add(
          new UpdateOneModel<>(
              eq("_id", hold.getString("_id")),
              combine(set("customerId", customerId), set("shares", kept))));
    }
    if (!writes.isEmpty()) {
      holds.bulkWrite(writes);
    }
  }

  public List<String> overdue(Instant now) {
    return ids(and(is(Hold.State.HELD), lte(EXPIRES_AT, Date.from(now))));
  }

  public long countOpen() {
    return holds.countDocuments(is(Hold.State.HELD));
  }

  public void dropReleasedBefore(Instant time) {
    holds.deleteMany(and(is(Hold.State.RELEASED), lte(AT, Date.from(time)), Outbox.isEmpty()));
  }

  public List<Hold> page(String after, int limit) {
    return list(gt("_id", after), Sorts.ascending("_id"), limit);
  }

  /** Newest first, since order ids rise with time. */
  public List<Hold> consumedWith(
      String noteField, String value, @Nullable String before, int limit) {
    Bson consumed = and(eq(noteField, value), is(Hold.State.CONSUMED));
    return list(
        before == null ? consumed : and(consumed, lt("_id", before)),
        Sorts.descending("_id"),
        limit);
  }

  public List<Hold> heldWith(String noteField, String value, int limit) {
    return list(and(is(Hold.State.HELD), eq(noteField, value)), Sorts.ascending(EXPIRES_AT), limit);
  }

  private List<Hold> list(Bson filter, Bson order, int limit) {
    return holds
        .find(filter)
        .sort(order)
        .limit(limit)
        .map(d -> decode(d).hold())
        .into(new ArrayList<>());
  }

  private List<String> ids(Bson filter) {
    return holds
        .find(filter)
        .projection(Projections.include("_id"))
        .map(hold -> hold.getString("_id"))
        .into(new ArrayList<>());
  }

  private static Bson is(Hold.State state) {
    return eq(STATE, state.name());
  }

  static Document encode(Step step) {
    return new Document("id", step.id())
        .append("move", step.move().name())
        .append(AT, Date.from(step.at()));
  }

  static Step decodeStep(Document step, String orderId) {
    return new Step(
        step.getString("id"),
        orderId,
        Move.valueOf(step.getString("move")),
        step.getDate(AT).toInstant());
  }

  private static Document encode(Stored stored) {
    Hold hold = stored.hold();
    Document document =
        new Document("_id", hold.orderId())
            .append("format", 1)
            .append(STATE, hold.state().name())
            .append(AT, Date.from(hold.at()))
            .append(STEPS, stored.steps().stream().map(HoldStore::encode).toList())
            .append(
                "shares",
                hold.shares().stream()
                    .map(
                        share ->
                            new Document("pool", share.pool()).append("amount", share.amount()))
                    .toList());
    Hold.Purpose purpose = hold.purpose();
    if (purpose != null) {
      document.append("customerId", purpose.customerId());
      document.putAll(purpose.note());
    }
    return document;
  }

  private static Stored decode(Document document) {
    Formats.requireKnown("hold", document.getInteger("format"), 1);
    String orderId = document.getString("_id");
    String customerId = document.getString("customerId");
    Document note = new Document(document);
    note.keySet().removeAll(OWN_FIELDS);
    Hold hold =
        new Hold(
            orderId,
            Hold.State.valueOf(document.getString(STATE)),
            document.getList("shares", Document.class).stream()
                .map(share -> new Share(share.getString("pool"), share.getLong("amount")))
                .toList(),
            customerId == null ? null : new Hold.Purpose(customerId, note),
            document.getDate(AT).toInstant());
    return new Stored(
        hold,
        document.getList(STEPS, Document.class).stream().map(s -> decodeStep(s, orderId)).toList());
  }
}
