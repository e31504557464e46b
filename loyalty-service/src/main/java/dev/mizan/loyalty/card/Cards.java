package dev.mizan.loyalty.card;

import static dev.mizan.loyalty.card.CardDocuments.CARDS;
import static dev.mizan.loyalty.card.CardDocuments.CREATED_AT;
import static dev.mizan.loyalty.card.CardDocuments.CUSTOMER;
import static dev.mizan.loyalty.card.CardDocuments.ENTRIES;
import static dev.mizan.loyalty.card.CardDocuments.ID;
import static dev.mizan.loyalty.card.CardDocuments.LAST4;
import static dev.mizan.loyalty.card.CardDocuments.USES;
import static dev.mizan.loyalty.card.CardDocuments.VERSION;
import static dev.mizan.loyalty.card.CardDocuments.WAKE_AT;
import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.events.Outboxes;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jboss.logging.Logger;

/**
 * The one path by which a card is written. As with a wallet, one write that is guarded by its
 * version stores the card with a journal of its other records. Whoever finds a journal may copy it
 * out, and must before writing again. Every method blocks.
 */
@Singleton
@Startup
public final class Cards implements StoreSetup {
  private static final Logger LOG = Logger.getLogger(Cards.class);
  private static final int MOST_ATTEMPTS = 200;
  private static final int BATCH = 500;
  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(20).toNanos();

  private final MongoDatabase database;
  private final MongoCollection<Document> cards;
  private final Outbox outbox;
  private final Clock clock;

  /** A card that is yet to be made, with what is to be on it. */
  public record Draft(Card card, long amount) {}

  public Cards(MongoDatabase database, Outboxes outboxes, Clock clock) {
    this.database = database;
    this.cards = database.getCollection(CARDS);
    this.outbox = outboxes.in(ENTRIES);
    this.clock = clock;
  }

  @Override
  public void apply(MongoDatabase target) {
    cards.createIndex(Indexes.ascending(WAKE_AT), new IndexOptions().sparse(true));
    Stream.of(CREATED_AT, CUSTOMER, LAST4)
        .forEach(field -> cards.createIndex(Indexes.ascending(field, ID)));
  }

  public Map<String, Card> read(Collection<String> ids) {
    Map<String, Card> found = new HashMap<>();
    cards
        .find(Filters.in(ID, ids))
        .forEach(stored -> found.put(stored.getString(ID), CardDocuments.read(stored, Card.class)));
    return found;
  }

  /** Makes those whose ids are free, and leaves the others as they are. */
  public void create(List<Draft> drafts, String by) {
    Instant now = now();
    List<CardDocuments.Written> all =
        drafts.stream()
            .map(
                draft -> {
                  CardAccount account =
                      new CardAccount(draft.card(), new UnitOfWork<>(key -> Optional.empty()), now);
                  account.issue(draft.amount(), by);
                  return CardDocuments.of(account, 1, now);
                })
            .toList();
    Set<Integer> taken =
        GuardedWrites.losersOf(
            cards, all.stream().map(written -> new InsertOneModel<>(written.card())).toList());
    finishOrLeave(
        IntStream.range(0, all.size()).filter(i -> !taken.contains(i)).mapToObj(all::get).toList());
  }

  /** Asks a question of a card. Whatever the question changes is dropped. */
  public <R> Optional<R> look(String id, Function<CardAccount, R> question) {
    return stored(id).map(card -> question.apply(account(card, now())));
  }

  /**
   * Stores all of a decision or nothing. It may run several times. Empty where there is no such
   * card.
   */
  public <R> Optional<R> change(String id, Function<CardAccount, R> decision) {
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      Document before = stored(id).orElse(null);
      if (before == null) {
        return Optional.empty();
      }
      Instant now = now();
      CardAccount account = account(before, now);
      Card card = account.card();
      R result = decision.apply(account);
      if (account.card().equals(card) && account.changedUses().isEmpty()) {
        return Optional.of(result);
      }
      CardDocuments.Written after = CardDocuments.of(account, before.getLong(VERSION) + 1, now);
      copyOut(List.of(before));
      if (cards.replaceOne(exactly(before), after.card()).getMatchedCount() == 1) {
        finishOrLeave(List.of(after));
        return Optional.of(result);
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(LONGEST_PAUSE_NANOS));
    }
    throw ApiError.unavailable("This gift card");
  }

  public void apply(String id, Consumer<CardAccount> decision) {
    change(
        id,
        account -> {
          decision.accept(account);
          return true;
        });
  }

  /** The card, with all its records in their books. */
  public Optional<Card> filed(String id) {
    Optional<Document> stored = stored(id);
    stored.filter(card -> card.containsKey(WAKE_AT)).ifPresent(card -> finish(List.of(card)));
    return stored.map(card -> CardDocuments.read(card, Card.class));
  }

  @Scheduled(
      identity = "unfinished-cards",
      every = "2s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  public void finishWhatWasCutShort() {
    List<Document> due;
    do {
      due =
          cards
              .find(Filters.lte(WAKE_AT, Date.from(clock.instant())))
              .limit(BATCH)
              .into(new ArrayList<>());
      finish(due);
    } while (due.size() == BATCH);
  }

  /**
   * A use that is newer than this copy of the card does no harm: a write that rests on it fails its
   * guard.
   */
  private CardAccount account(Document card, Instant now) {
    return new CardAccount(
        CardDocuments.read(card, Card.class),
        new UnitOfWork<>(
            id ->
                CardDocuments.journal(card, USES).stream()
                    .filter(use -> use.getString(ID).equals(id))
                    .findAny()
                    .or(
                        () ->
                            Optional.ofNullable(
                                database.getCollection(USES).find(Filters.eq(id)).first()))
                    .map(use -> CardDocuments.read(use, CardUse.class))),
        now);
  }

  /** The write is safe already, so this must not fail its caller. */
  private void finishOrLeave(List<CardDocuments.Written> written) {
    try {
      finish(written.stream().map(CardDocuments.Written::card).toList());
      written.forEach(
          each ->
              each.events().forEach((entryId, event) -> outbox.publish(entryId, List.of(event))));
    } catch (MongoException failure) {
      LOG.warnf("A gift card's write will be finished later: %s", failure.getMessage());
    }
  }

  private void finish(List<Document> written) {
    copyOut(written);
    Bson dropJournal =
        Updates.combine(Updates.unset(ENTRIES), Updates.unset(USES), Updates.unset(WAKE_AT));
    GuardedWrites.losersOf(
        cards,
        written.stream()
            .map(card -> new UpdateOneModel<Document>(exactly(card), dropJournal))
            .toList());
  }

  /** A write loses only where this version, or a later one, has been copied already. */
  private void copyOut(List<Document> written) {
    for (String book : List.of(ENTRIES, USES)) {
      GuardedWrites.losersOf(
          database.getCollection(book),
          written.stream()
              .flatMap(card -> CardDocuments.journal(card, book).stream())
              .map(
                  record ->
                      new ReplaceOneModel<>(
                          Filters.and(
                              Filters.eq(record.getString(ID)),
                              Filters.lt(VERSION, record.getLong(VERSION))),
                          record,
                          new ReplaceOptions().upsert(true)))
              .toList());
    }
  }

  private Optional<Document> stored(String id) {
    return Optional.ofNullable(cards.find(Filters.eq(id)).first());
  }

  private static Bson exactly(Document card) {
    return Filters.and(Filters.eq(card.getString(ID)), Filters.eq(VERSION, card.getLong(VERSION)));
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }
}
