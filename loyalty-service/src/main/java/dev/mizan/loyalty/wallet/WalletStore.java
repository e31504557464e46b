package dev.mizan.loyalty.wallet;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.DeleteOneModel;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import com.mongodb.client.model.WriteModel;
import dev.mizan.common.store.GuardedWrites;
import dev.mizan.common.store.StoreSetup;
import dev.mizan.loyalty.paging.Shelf;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Wallets and their books, without transactions. One write, guarded by the wallet's version, stores
 * the wallet together with a journal of every other record that changed. Whoever finds a journal
 * may copy it to the books, any number of times, and must before writing the wallet again.
 */
@Singleton
public class WalletStore implements StoreSetup {
  static final Book<Wallet> WALLETS = new Book<>("wallets", Wallet.class);
  private static final String JOURNAL = "journal";
  private static final String WAKE_AT = "wakeAt";

  /** How long a write has to finish by itself, before any replica may finish it. */
  private static final Duration UNFINISHED_AFTER = Duration.ofSeconds(2);

  private final MongoDatabase database;
  private final MongoCollection<Document> wallets;

  /** The wallet was written again while a decision read its books. */
  static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overtaken() {
      super(null, null, false, false);
    }
  }

  public WalletStore(MongoDatabase database) {
    this.database = database;
    this.wallets = WALLETS.in(database);
  }

  @Override
  public void apply(MongoDatabase target) {
    WALLETS.in(target).createIndex(Indexes.ascending(WAKE_AT), new IndexOptions().sparse(true));
    Book.ENTRIES.in(target).createIndex(Indexes.ascending(Journal.AT, Journal.POINTS));
    Book.POSTINGS.in(target).createIndex(Indexes.ascending(Journal.AT));
  }

  Head read(String customerId) {
    Document stored = wallets.find(Filters.eq(Book.ID, customerId)).first();
    if (stored == null) {
      return new Head(customerId, 0, Wallet.EMPTY, List.of());
    }
    return new Head(
        customerId,
        stored.getLong(Book.VERSION),
        WALLETS.read(stored),
        stored.getList(JOURNAL, Document.class, List.of()).stream().map(Filing::from).toList());
  }

  /** The books exactly as of this version of the wallet, or else {@link Overtaken}. */
  Shelves shelves(Head head) {
    return new Shelves(
        shelf(head, Book.PAGES),
        shelf(head, Book.GRANTS),
        shelf(head, Book.PURCHASES),
        shelf(head, Book.TALLIES));
  }

  /** Returns false if another write came first. */
  boolean replace(Head before, Head after, Instant now) {
    copyToBooks(before);
    Document stored =
        WALLETS
            .write(after.customerId(), after.version(), after.wallet())
            .append(JOURNAL, after.journal().stream().map(Filing::stored).toList())
            .append(WAKE_AT, Date.from(now.plus(UNFINISHED_AFTER)));
    return before.version() == 0
        ? GuardedWrites.wins(wallets, new InsertOneModel<>(stored))
        : wallets.replaceOne(exactly(before), stored).getMatchedCount() == 1;
  }

  /** Copies the journal to the books, drops it, and sets the time of the wallet's next timer. */
  void finish(Head head) {
    copyToBooks(head);
    List<Bson> updates = new ArrayList<>(List.of(Updates.unset(JOURNAL)));
    if (!head.wallet().owesInviter()) {
      Wallet.Due next = head.wallet().nextDue();
      updates.add(next == null ? Updates.unset(WAKE_AT) : wakeAt(next.at()));
    }
    wallets.updateOne(exactly(head), Updates.combine(updates));
  }

  /** The customers whose wallets have a timer due or a write unfinished, longest waiting first. */
  List<String> due(Instant now, int limit) {
    return wallets
        .find(Filters.lte(WAKE_AT, Date.from(now)))
        .sort(Sorts.ascending(WAKE_AT))
        .projection(Projections.include(Book.ID))
        .limit(limit)
        .map(stored -> stored.getString(Book.ID))
        .into(new ArrayList<>());
  }

  /** Takes a due wallet off the list for a while. Of several replicas, one gets true. */
  boolean postpone(String customerId, Instant now, Instant until) {
    Bson stillDue =
        Filters.and(Filters.eq(Book.ID, customerId), Filters.lte(WAKE_AT, Date.from(now)));
    return wallets.updateOne(stillDue, wakeAt(until)).getMatchedCount() == 1;
  }

  private <T> Shelf<T> shelf(Head head, Book<T> book) {
    return new Shelf<>(
        key ->
            Optional.ofNullable(fetch(head, book, Book.id(head.customerId(), key)))
                .map(book::read));
  }

  private @Nullable Document fetch(Head head, Book<?> book, String id) {
    for (Filing filing : head.journal()) {
      if (filing.id().equals(id) && filing.book().equals(book.name())) {
        return filing.record();
      }
    }
    Document stored = book.in(database).find(Filters.eq(Book.ID, id)).first();
    // Pages alone are ever deleted, so any other record that is missing now was missing then.
    if (stored == null
        ? book.equals(Book.PAGES) && read(head.customerId()).version() != head.version()
        : stored.getLong(Book.VERSION) > head.version()) {
      throw new Overtaken();
    }
    return stored;
  }

  void copyToBooks(Head head) {
    Map<String, List<WriteModel<Document>>> byBook = new LinkedHashMap<>();
    for (Filing filing : head.journal()) {
      Document record = filing.record();
      Bson older =
          Filters.and(Filters.eq(Book.ID, filing.id()), Filters.lt(Book.VERSION, head.version()));
      byBook
          .computeIfAbsent(filing.book(), book -> new ArrayList<>())
          .add(
              record == null
                  ? new DeleteOneModel<>(older)
                  : new ReplaceOneModel<>(older, record, new ReplaceOptions().upsert(true)));
    }
    // A write loses only where this version, or a later one, has been copied already.
    byBook.forEach((book, writes) -> GuardedWrites.losersOf(database.getCollection(book), writes));
  }

  private static Bson wakeAt(Instant moment) {
    return Updates.set(WAKE_AT, Date.from(moment));
  }

  private static Bson exactly(Head head) {
    return Filters.and(
        Filters.eq(Book.ID, head.customerId()), Filters.eq(Book.VERSION, head.version()));
  }
}
