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
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import com.mongodb.client.model.WriteModel;
import dev.mizan.data.store.Coalescer;
import dev.mizan.data.store.ErasedKeys;
import dev.mizan.data.store.SharedReads;
import dev.mizan.data.store.SharedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * Wallets and their books, without transactions. One write, guarded by the wallet's version, stores
 * the wallet together with a journal of every other record that changed. Whoever finds a journal
 * may copy it to the books, any number of times, and must before writing the wallet again.
 */
@Singleton
public class WalletStore implements StoreSetup {
  static final RecordCollection<Wallet> WALLETS = new RecordCollection<>("wallets", Wallet.class);

  /** In a wallet that is frozen while it moves to another id. */
  static final String MOVING_TO = "movingTo";

  /** Leads from an order to the wallet that its customer's has moved to. */
  static final String MOVED_ORDERS = "movedOrders";

  private static final String JOURNAL = "journal";

  /** Tells the writes of one version apart. */
  private static final String WRITE_ID = "writeId";

  static final String WAKE_AT = "wakeAt";

  /** How long a write has to finish by itself, before any replica may finish it. */
  private static final Duration UNFINISHED_AFTER = Duration.ofSeconds(2);

  private final MongoCollection<Document> wallets;
  private final SharedReads<Document> walletReads;
  private final SharedWrites<Document> walletWrites;
  private final Coalescer<ReplaceOneModel<Document>, Boolean> replacements =
      new Coalescer<>(this::replaceAll);
  private final SharedReads<Document> movedOrders;
  private final ErasedRecords erased;
  private final Function<String, SharedReads<Document>> bookReads;
  private final Function<String, SharedWrites<Document>> bookWrites;

  /** Whether a decision changes nothing when it is made a second time. */
  enum Repeat {
    HARMLESS,
    HARMFUL
  }

  /** The wallet was written again while a decision read its books. */
  static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overtaken() {
      super(null, null, false, false);
    }
  }

  public WalletStore(MongoDatabase database) {
    wallets = WALLETS.in(database);
    erased = new ErasedRecords(database, new ErasedKeys(database));
    walletReads = SharedReads.prompt(wallets);
    walletWrites = new SharedWrites<>(wallets);
    movedOrders = SharedReads.gathering(database.getCollection(MOVED_ORDERS));
    bookReads =
        onePerBook(
            book ->
                book.equals(RecordCollection.PURCHASES.name())
                    ? SharedReads.gathering(database.getCollection(book))
                    : SharedReads.prompt(database.getCollection(book)));
    bookWrites = onePerBook(book -> new SharedWrites<>(database.getCollection(book)));
  }

  private static <T> Function<String, T> onePerBook(Function<String, T> open) {
    Map<String, T> opened = new ConcurrentHashMap<>();
    return book -> opened.computeIfAbsent(book, open);
  }

  @Override
  public void apply(MongoDatabase target) {
    WALLETS.in(target).createIndex(Indexes.ascending(WAKE_AT), new IndexOptions().sparse(true));
    RecordCollection.ENTRIES.in(target).createIndex(Indexes.ascending(Journal.AT, Journal.POINTS));
    RecordCollection.POSTINGS.in(target).createIndex(Indexes.ascending(Journal.AT));
  }

  WalletDocument read(String customerId) {
    Document stored = walletReads.find(customerId).orElse(null);
    if (stored == null) {
      return new WalletDocument(customerId, 0, Wallet.EMPTY, List.of());
    }
    if (stored.containsKey(MOVING_TO)) {
      throw ApiError.unavailable("This wallet");
    }
    return new WalletDocument(
        customerId,
        stored.getLong(RecordCollection.VERSION),
        WALLETS.read(stored),
        stored.getList(JOURNAL, Document.class, List.of()).stream()
            .map(JournalEntry::from)
            .toList());
  }

  ErasedRecords erased() {
    return erased;
  }

  Optional<String> ownerOfMoved(String orderId) {
    return movedOrders.find(orderId).map(moved -> moved.getString(RecordCollection.OWNER));
  }

  /** The books exactly as of this version of the wallet, or else {@link Overtaken}. */
  WalletRecords records(WalletDocument document) {
    return new WalletRecords(
        unitOfWork(document, RecordCollection.PAGES),
        unitOfWork(document, RecordCollection.GRANTS),
        unitOfWork(document, RecordCollection.PURCHASES),
        unitOfWork(document, RecordCollection.TALLIES),
        unitOfWork(document, RecordCollection.PRIZES),
        unitOfWork(document, RecordCollection.EARNED_PRIZES),
        unitOfWork(document, RecordCollection.LATEST_PRIZES),
        unitOfWork(document, RecordCollection.CHALLENGES));
  }

  /**
   * Returns false if another write came first. Writes that may be repeated share a round trip, and
   * may also get false where another came just after.
   */
  boolean replace(WalletDocument before, WalletDocument after, Instant now, Repeat repeat) {
    copyToBooks(before);
    Document stored =
        WALLETS
            .write(after.customerId(), after.version(), after.wallet())
            .append(JOURNAL, after.journal().stream().map(JournalEntry::stored).toList())
            .append(WAKE_AT, Date.from(now.plus(UNFINISHED_AFTER)));
    if (before.version() == 0) {
      return walletWrites.wins(new InsertOneModel<>(stored));
    }
    return repeat == Repeat.HARMLESS
        ? replacements.call(
            new ReplaceOneModel<>(exactly(before), stored.append(WRITE_ID, new ObjectId())))
        : wallets.replaceOne(exactly(before), stored).getMatchedCount() == 1;
  }

  /** A batch tells only how many won. Where some lost, the wallets tell whose write they have. */
  private List<Boolean> replaceAll(List<ReplaceOneModel<Document>> all) {
    int won = wallets.bulkWrite(all).getMatchedCount();
    if (won == 0 || won == all.size()) {
      return Collections.nCopies(all.size(), won > 0);
    }
    List<Document> written = all.stream().map(ReplaceOneModel::getReplacement).toList();
    Set<ObjectId> standing = new HashSet<>();
    walletReads
        .findAll(written.stream().map(wallet -> wallet.getString(RecordCollection.ID)).toList())
        .forEach(wallet -> standing.add(wallet.getObjectId(WRITE_ID)));
    return written.stream().map(wallet -> standing.contains(wallet.getObjectId(WRITE_ID))).toList();
  }

  /** Copies the journal to the books, drops it, and sets the time of the wallet's next timer. */
  void finish(WalletDocument document) {
    copyToBooks(document);
    List<Bson> updates = new ArrayList<>(List.of(Updates.unset(JOURNAL)));
    if (!document.wallet().owesInviter() && !document.wallet().isOwedAPrize()) {
      Wallet.Due next = document.wallet().nextDue();
      updates.add(next == null ? Updates.unset(WAKE_AT) : wakeAt(next.at()));
    }
    walletWrites.apply(List.of(new UpdateOneModel<>(exactly(document), Updates.combine(updates))));
  }

  /** The customers whose wallets have a timer due or a write unfinished, longest waiting first. */
  List<String> due(Instant now, int limit) {
    return wallets
        .find(Filters.lte(WAKE_AT, Date.from(now)))
        .sort(Sorts.ascending(WAKE_AT))
        .projection(Projections.include(RecordCollection.ID))
        .limit(limit)
        .map(stored -> stored.getString(RecordCollection.ID))
        .into(new ArrayList<>());
  }

  /** Takes a due wallet off the list for a while. Of several replicas, one gets true. */
  boolean postpone(String customerId, Instant now, Instant until) {
    Bson stillDue =
        Filters.and(
            Filters.eq(RecordCollection.ID, customerId), Filters.lte(WAKE_AT, Date.from(now)));
    return wallets.updateOne(stillDue, wakeAt(until)).getMatchedCount() == 1;
  }

  private <T> UnitOfWork<T> unitOfWork(WalletDocument document, RecordCollection<T> book) {
    return new UnitOfWork<>(key -> Optional.ofNullable(fetch(document, book, key)).map(book::read));
  }

  private @Nullable Document fetch(WalletDocument document, RecordCollection<?> book, String key) {
    String id = RecordCollection.id(document.customerId(), key);
    for (JournalEntry journalEntry : document.journal()) {
      if (journalEntry.id().equals(id) && journalEntry.book().equals(book.name())) {
        return journalEntry.record();
      }
    }
    List<String> ownFirst = new ArrayList<>(List.of(id));
    erased.idOf(book, document.customerId(), key).ifPresent(ownFirst::add);
    Document stored =
        bookReads.apply(book.name()).findAll(ownFirst).stream().findFirst().orElse(null);
    // Outside an erasure pages alone are deleted, so any other record that is missing now was
    // missing then.
    if (stored == null
        ? book.equals(RecordCollection.PAGES)
            && read(document.customerId()).version() != document.version()
        : stored.getLong(RecordCollection.VERSION) > document.version()) {
      throw new Overtaken();
    }
    return stored;
  }

  void copyToBooks(WalletDocument document) {
    Map<String, List<WriteModel<Document>>> byBook = new LinkedHashMap<>();
    for (JournalEntry journalEntry : document.journal()) {
      Document record = journalEntry.record();
      Bson older =
          Filters.and(
              Filters.eq(RecordCollection.ID, journalEntry.id()),
              Filters.lt(RecordCollection.VERSION, document.version()));
      byBook
          .computeIfAbsent(journalEntry.book(), book -> new ArrayList<>())
          .add(
              record == null
                  ? new DeleteOneModel<>(older)
                  : new ReplaceOneModel<>(older, record, new ReplaceOptions().upsert(true)));
    }
    // A write loses only where this version, or a later one, has been copied already.
    byBook.forEach((book, writes) -> bookWrites.apply(book).apply(writes));
  }

  private static Bson wakeAt(Instant moment) {
    return Updates.set(WAKE_AT, Date.from(moment));
  }

  private static Bson exactly(WalletDocument document) {
    return Filters.and(
        Filters.eq(RecordCollection.ID, document.customerId()),
        Filters.eq(RecordCollection.VERSION, document.version()));
  }
}
