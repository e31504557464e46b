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
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.SharedReads;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.Share;
import dev.mizan.holds.model.Step;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** A hold to insert, and when to ask what became of its order. */
  public record Opening(Stored stored, Instant expiresAt) {}

  /** A move of a hold as it was read, with the events to store if it wins. */
  public record Moving(Hold hold, Step step, Instant at, List<Message> events) {}

  public HoldStore(MongoDatabase database) {
    holds = database.getCollection(COLLECTION);
    reads = SharedReads.prompt(holds);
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

  /** Those that exist, by their orders' ids. */
  public Map<String, Stored> findAll(Collection<String> orderIds) {
    Map<String, Stored> found = new HashMap<>();
    reads.findAll(orderIds).forEach(hold -> found.put(hold.getString("_id"), decode(hold)));
    return found;
  }

  /** Returns what each order has once this is done: the given hold, or one that was there first. */
  public Map<String, Stored> insertIfAbsent(List<Opening> openings) {
    Map<String, Stored> present = new HashMap<>();
    for (List<Opening> left = openings; !left.isEmpty(); ) {
      Set<Integer> losers =
          GuardedWrites.losersOf(holds, left.stream().map(HoldStore::insert).toList());
      List<String> taken = new ArrayList<>();
      for (int i = 0; i < left.size(); i++) {
        Stored stored = left.get(i).stored();
        if (losers.contains(i)) {
          taken.add(stored.hold().orderId());
        } else {
          present.put(stored.hold().orderId(), stored);
        }
      }
      present.putAll(findAll(taken));
      // One that stood in the way may be a tombstone that has been dropped since.
      left =
          left.stream()
              .filter(opening -> !present.containsKey(opening.stored().hold().orderId()))
              .toList();
    }
    return present;
  }

  /**
   * A move loses if its hold has left the state in which it was read.
   *
   * @return whether all won. Otherwise the holds' documents tell which did
   */
  public boolean tryMove(List<Moving> moves) {
    return holds.bulkWrite(moves.stream().map(HoldStore::update).toList()).getMatchedCount()
        == moves.size();
  }

  private static InsertOneModel<Document> insert(Opening opening) {
    return new InsertOneModel<>(
        encode(opening.stored()).append(EXPIRES_AT, Date.from(opening.expiresAt())));
  }

  private static UpdateOneModel<Document> update(Moving move) {
    Bson change =
        combine(
            set(STATE, move.step().move().result.name()),
            set(AT, Date.from(move.at())),
            push(STEPS, encode(move.step())));
    return new UpdateOneModel<>(
        and(eq("_id", move.hold().orderId()), is(move.hold().state())),
        move.events().isEmpty() ? change : combine(change, Outbox.add(move.events())));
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
