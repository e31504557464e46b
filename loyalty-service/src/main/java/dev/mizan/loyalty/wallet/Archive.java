package dev.mizan.loyalty.wallet;

import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Accumulators;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.purchase.Purchase;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** Reads the books. Whatever has no limit is streamed, a batch at a time. Ranges are inclusive. */
@Singleton
public record Archive(MongoDatabase database, Wallets wallets) {
  private static final int BATCH = 500;

  /** A wallet whose records are all in their books. */
  public record Filed(long version, Wallet wallet) {}

  public record Owned<T>(String customerId, T record) {}

  public Filed filed(String customerId) {
    WalletDocument document = wallets.filed(customerId);
    return new Filed(document.version(), document.wallet());
  }

  /** Up to {@code limit} of a customer's entries, newest first, from a sequence number down. */
  public List<Entry> history(String customerId, long newest, int limit) {
    long last = Math.min(newest, filed(customerId).wallet().purse().entries());
    List<String> ids = new ArrayList<>();
    for (long sequence = last; sequence > 0 && ids.size() < limit; sequence--) {
      ids.add(RecordCollection.id(customerId, RecordCollection.entryKey(sequence)));
    }
    return find(RecordCollection.ENTRIES, Filters.in(RecordCollection.ID, ids))
        .sort(Sorts.descending(RecordCollection.ID))
        .map(RecordCollection.ENTRIES::read)
        .into(new ArrayList<>());
  }

  public Optional<Entry> firstEntry(String customerId) {
    String id = RecordCollection.id(customerId, RecordCollection.entryKey(1));
    return Optional.ofNullable(
            find(RecordCollection.ENTRIES, Filters.eq(RecordCollection.ID, id)).first())
        .map(RecordCollection.ENTRIES::read);
  }

  /** Oldest first. */
  public void entriesOf(String customerId, Consumer<Entry> reader) {
    byId(RecordCollection.ENTRIES, RecordCollection.allOf(customerId))
        .map(RecordCollection.ENTRIES::read)
        .forEach(reader);
  }

  public void purchasesOf(String customerId, Consumer<Purchase> reader) {
    byId(RecordCollection.PURCHASES, RecordCollection.allOf(customerId))
        .map(RecordCollection.PURCHASES::read)
        .forEach(reader);
  }

  /** Newest first. */
  public List<Prize> prizes(String customerId, @Nullable String beforeId, int limit) {
    filed(customerId);
    Bson earlier =
        beforeId == null
            ? Filters.empty()
            : Filters.lt(RecordCollection.ID, RecordCollection.id(customerId, beforeId));
    return find(RecordCollection.PRIZES, Filters.and(RecordCollection.allOf(customerId), earlier))
        .sort(Sorts.descending(RecordCollection.ID))
        .limit(limit)
        .map(RecordCollection.PRIZES::read)
        .into(new ArrayList<>());
  }

  public void prizesOf(String customerId, Consumer<Prize> reader) {
    byId(RecordCollection.PRIZES, RecordCollection.allOf(customerId))
        .map(RecordCollection.PRIZES::read)
        .forEach(reader);
  }

  public void earnedPrizesOf(String customerId, Consumer<EarnedPrize> reader) {
    byId(RecordCollection.EARNED_PRIZES, RecordCollection.allOf(customerId))
        .map(RecordCollection.EARNED_PRIZES::read)
        .forEach(reader);
  }

  /** The ids of those of these prizes that a refund has taken back, wholly or in part. */
  public Set<String> takenBack(String customerId, List<Prize> prizes) {
    List<String> ids =
        prizes.stream().map(prize -> RecordCollection.id(customerId, prize.id())).toList();
    return find(RecordCollection.EARNED_PRIZES, Filters.in(RecordCollection.ID, ids))
        .map(RecordCollection.EARNED_PRIZES::read)
        .into(new ArrayList<>())
        .stream()
        .filter(EarnedPrize::wasTaken)
        .map(EarnedPrize::id)
        .collect(Collectors.toSet());
  }

  public void prizes(Consumer<Prize> reader) {
    find(RecordCollection.PRIZES, Filters.empty())
        .map(RecordCollection.PRIZES::read)
        .forEach(reader);
  }

  /** When each customer got their welcome points. */
  public void welcomes(BiConsumer<String, Instant> reader) {
    find(RecordCollection.ENTRIES, Filters.eq(Journal.TYPE, EntryType.WELCOME.name()))
        .forEach(
            stored ->
                reader.accept(
                    stored.getString(RecordCollection.OWNER),
                    RecordCollection.ENTRIES.read(stored).at()));
  }

  public void entries(Instant from, Instant to, Consumer<Entry> reader) {
    find(RecordCollection.ENTRIES, between(from, to))
        .map(RecordCollection.ENTRIES::read)
        .forEach(reader);
  }

  public void postings(Instant from, Instant to, Consumer<Posting> reader) {
    find(RecordCollection.POSTINGS, between(from, to))
        .map(RecordCollection.POSTINGS::read)
        .forEach(reader);
  }

  /** All of them, each customer's together. */
  public void purchases(BiConsumer<String, Purchase> reader) {
    byId(RecordCollection.PURCHASES, Filters.empty())
        .forEach(
            stored ->
                reader.accept(
                    stored.getString(RecordCollection.OWNER),
                    RecordCollection.PURCHASES.read(stored)));
  }

  /** A page of them, in the same order, after the given one. */
  public List<Owned<Purchase>> purchasesAfter(String customerId, String orderId, int limit) {
    return byId(
            RecordCollection.PURCHASES,
            Filters.gt(RecordCollection.ID, RecordCollection.id(customerId, orderId)))
        .limit(limit)
        .map(
            stored ->
                new Owned<>(
                    stored.getString(RecordCollection.OWNER),
                    RecordCollection.PURCHASES.read(stored)))
        .into(new ArrayList<>());
  }

  /** As they are stored, which may be a moment behind their timers. */
  public void wallets(BiConsumer<String, Wallet> reader) {
    byId(WalletStore.WALLETS, Filters.empty())
        .forEach(
            stored ->
                reader.accept(
                    stored.getString(RecordCollection.ID), WalletStore.WALLETS.read(stored)));
  }

  /** The customers who have entries but no wallet, of whom there should be none. */
  public void ledgersWithoutWallet(Consumer<String> reader) {
    for (String owner = ownerAfter("");
        owner != null;
        owner = ownerAfter(RecordCollection.idAfterAllOf(owner))) {
      if (find(WalletStore.WALLETS, Filters.eq(RecordCollection.ID, owner)).first() == null) {
        reader.accept(owner);
      }
    }
  }

  /** The sum of all entries before a moment, which the store works out. */
  public long pointsBefore(Instant moment) {
    List<Bson> stages =
        List.of(
            Aggregates.match(Filters.lt(Journal.AT, Date.from(moment))),
            Aggregates.group(0, Accumulators.sum(Journal.POINTS, "$" + Journal.POINTS)));
    Document sum = RecordCollection.ENTRIES.in(database).aggregate(stages).first();
    return sum == null ? 0 : points(sum);
  }

  /** Those who earned the most, net of what was taken back, with their points. */
  public List<Owned<Long>> topEarners(Instant from, Instant to, int limit) {
    List<String> earning = EntryType.earning().map(EntryType::name).toList();
    List<Bson> stages =
        List.of(
            Aggregates.match(Filters.and(between(from, to), Filters.in(Journal.TYPE, earning))),
            Aggregates.group(
                "$" + RecordCollection.OWNER,
                Accumulators.sum(Journal.POINTS, "$" + Journal.POINTS)),
            Aggregates.match(Filters.gt(Journal.POINTS, 0)),
            Aggregates.sort(
                Sorts.orderBy(
                    Sorts.descending(Journal.POINTS), Sorts.ascending(RecordCollection.ID))),
            Aggregates.limit(limit));
    return RecordCollection.ENTRIES
        .in(database)
        .aggregate(stages)
        .allowDiskUse(true)
        .map(sum -> new Owned<>(sum.getString(RecordCollection.ID), points(sum)))
        .into(new ArrayList<>());
  }

  private @Nullable String ownerAfter(String id) {
    Document next =
        byId(RecordCollection.ENTRIES, Filters.gte(RecordCollection.ID, id)).limit(1).first();
    return next == null ? null : next.getString(RecordCollection.OWNER);
  }

  private FindIterable<Document> byId(RecordCollection<?> book, Bson filter) {
    return find(book, filter).sort(Sorts.ascending(RecordCollection.ID));
  }

  private FindIterable<Document> find(RecordCollection<?> book, Bson filter) {
    return book.in(database)
        .find(filter)
        .projection(Projections.include("format", RecordCollection.OWNER, RecordCollection.BODY))
        .batchSize(BATCH);
  }

  private static Bson between(Instant from, Instant to) {
    return Filters.and(
        Filters.gte(Journal.AT, Date.from(from)), Filters.lte(Journal.AT, Date.from(to)));
  }

  private static long points(Document sum) {
    return sum.get(Journal.POINTS, Number.class).longValue();
  }
}
