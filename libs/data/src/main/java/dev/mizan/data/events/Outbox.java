package dev.mizan.data.events;

import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.threads.Daemons;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the events that wait in the documents of one collection. An event is stored by the very
 * write that causes it, and taken out once Kafka has it, so it is sent at least once.
 *
 * <p>The queue only saves looking for them. The collection is searched at start, after the queue
 * has missed something, and now and then for what another replica left behind.
 */
public final class Outbox {
  private static final Logger LOG = Logger.getLogger(Outbox.class);
  private static final String FIELD = "outbox";
  private static final String TIME = FIELD + ".at";
  private static final int QUEUE_SIZE = 2_000;
  private static final int BATCH_SIZE = 256;

  /** More than one request's events in a batch mean a rush. */
  private static final int RUSH = 4;

  /** In a rush events gather this long, since Kafka and every consumer pay mostly by the batch. */
  private static final long GATHERING_MILLIS = 400;

  private static final long IDLE_MILLIS = 250;
  private static final Duration SWEEP_EVERY = Duration.ofSeconds(30);

  /** A routine sweep leaves younger events to the replica that wrote them. */
  private static final Duration ABANDONED_AFTER = Duration.ofSeconds(10);

  private record Waiting(Object documentId, Message message) {}

  private final MongoCollection<Document> collection;
  private final Broker broker;
  private final Clock clock;
  private final BlockingQueue<Waiting> queue = new ArrayBlockingQueue<>(QUEUE_SIZE);
  private final Thread sender;
  private volatile boolean missed = true;
  private volatile boolean stopping;
  private volatile @Nullable Instant oldestUnsent;
  private Instant nextSweep = Instant.MIN;
  private boolean indexed;

  Outbox(MongoCollection<Document> collection, Broker broker, Clock clock) {
    this.collection = collection;
    this.broker = broker;
    this.clock = clock;
    this.sender =
        Daemons.named("outbox-" + collection.getNamespace().getCollectionName())
            .newThread(this::run);
  }

  /** The part of an update that stores these events. */
  public static Bson add(List<Message> messages) {
    return Updates.pushEach(FIELD, stored(messages));
  }

  /** Stores these events in a document that is about to be inserted. */
  public static Document addTo(Document document, List<Message> messages) {
    return document.append(FIELD, stored(messages));
  }

  /** Matches the documents that can be deleted without losing an event. */
  public static Bson isEmpty() {
    return Filters.exists(FIELD + ".0", false);
  }

  /** Sends events that were just stored. It neither waits nor fails. */
  public void publish(String documentId, List<Message> messages) {
    for (Message message : messages) {
      // Once one is missed, later ones wait for the sweep too, and so keep their order.
      if (missed || !queue.offer(new Waiting(documentId, message))) {
        missed = true;
      }
    }
  }

  double ageSeconds() {
    Instant oldest = oldestUnsent;
    return oldest == null ? 0 : Duration.between(oldest, clock.instant()).toMillis() / 1000.0;
  }

  void start() {
    sender.start();
  }

  /** Gives what is queued a moment to leave. The rest stays in its documents. */
  void stop() throws InterruptedException {
    stopping = true;
    sender.join(2_000);
    sender.interrupt();
  }

  private void run() {
    try {
      while (!stopping || !queue.isEmpty()) {
        try {
          sendNext();
        } catch (RuntimeException e) {
          LOG.warnf("Events wait in %s: %s", collection.getNamespace(), e.getMessage());
          missed = true;
          Thread.sleep(1_000);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void sendNext() throws InterruptedException {
    Instant now = clock.instant();
    if (missed && queue.isEmpty()) {
      missed = false;
      sweep(Filters.gte(TIME, Date.from(Instant.EPOCH)));
    } else if (now.isAfter(nextSweep)) {
      sweep(Filters.lte(TIME, Date.from(now.minus(ABANDONED_AFTER))));
    }
    Waiting first = queue.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
    if (first != null) {
      List<Waiting> batch = new ArrayList<>(List.of(first));
      queue.drainTo(batch, BATCH_SIZE - 1);
      deliver(batch);
      if (batch.size() >= RUSH && batch.size() < BATCH_SIZE && !stopping) {
        Thread.sleep(GATHERING_MILLIS);
      }
    }
  }

  private void sweep(Bson which) throws InterruptedException {
    if (!indexed) {
      collection.createIndex(Indexes.ascending(TIME), new IndexOptions().sparse(true));
      indexed = true;
    }
    List<Waiting> batch = new ArrayList<>();
    try (MongoCursor<Document> documents =
        collection.find(which).projection(Projections.include(FIELD)).batchSize(500).cursor()) {
      while (documents.hasNext()) {
        batch.addAll(waitingIn(documents.next()));
        if (batch.size() >= BATCH_SIZE || !documents.hasNext()) {
          deliver(batch);
          batch.clear();
        }
      }
    }
    oldestUnsent = null;
    nextSweep = clock.instant().plus(SWEEP_EVERY);
  }

  /** A document whose events cannot be read keeps them, and holds up no other. */
  private List<Waiting> waitingIn(Document document) {
    Object id = document.get("_id", Object.class);
    try {
      List<Message> messages =
          document.getList(FIELD, Document.class).stream().map(Message::from).toList();
      messages.forEach(Message::toRecord);
      return messages.stream().map(message -> new Waiting(id, message)).toList();
    } catch (RuntimeException damaged) {
      LOG.errorf(damaged, "The events of %s in %s cannot be read", id, collection.getNamespace());
      return List.of();
    }
  }

  private void deliver(List<Waiting> batch) throws InterruptedException {
    List<Message> messages = batch.stream().map(Waiting::message).toList();
    oldestUnsent = messages.stream().map(Message::time).min(Comparator.naturalOrder()).orElse(null);
    List<Integer> tooLarge = broker.send(messages.stream().map(Message::toRecord).toList());
    Map<Object, List<String>> sent = new LinkedHashMap<>();
    for (int i = 0; i < batch.size(); i++) {
      Message message = messages.get(i);
      if (tooLarge.contains(i)) {
        LOG.errorf(
            "Event %s stays in its outbox: raise the record size of %s",
            message.id(), message.topic());
      } else {
        sent.computeIfAbsent(batch.get(i).documentId(), id -> new ArrayList<>()).add(message.id());
      }
    }
    try {
      GuardedWrites.losersOf(
          collection,
          sent.entrySet().stream().map(each -> removal(each.getKey(), each.getValue())).toList());
    } catch (MongoWriteException refused) {
      LOG.errorf(
          refused, "A sent event stays in %s, and will be sent again", collection.getNamespace());
    }
    oldestUnsent = null;
  }

  private static UpdateOneModel<Document> removal(Object documentId, List<String> messageIds) {
    return new UpdateOneModel<>(
        Filters.eq("_id", documentId),
        Updates.pull(FIELD, new Document("id", new Document("$in", messageIds))));
  }

  private static List<Document> stored(List<Message> messages) {
    return messages.stream().map(Message::toDocument).toList();
  }
}
