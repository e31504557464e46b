package dev.mizan.loyalty.wallet;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bson.Document;
import org.bson.conversions.Bson;

/**
 * Moves a wallet and its books to another id: freeze, copy, drop. Each step may be repeated. While
 * the old wallet is frozen, all that needs it gets a 503, so nothing is written between the copy
 * and the drop.
 */
@Singleton
public record WalletMoves(MongoDatabase database, Wallets wallets, WalletStore store) {
  private static final int BATCH = 500;

  /** False where it has moved already. */
  public boolean freeze(String customerId, String alias) {
    while (stored(customerId)
        .filter(wallet -> wallet.containsKey(WalletStore.MOVING_TO))
        .isEmpty()) {
      if (stored(alias).isPresent()) {
        return false;
      }
      WalletDocument filed = wallets.filed(customerId);
      if (filed.wallet().owesInviter()) {
        throw ApiError.unavailable("The inviter's wallet");
      }
      if (filed.wallet().isOwedAPrize()) {
        throw ApiError.unavailable("A reward that the customer is owed");
      }
      Document frozen =
          WalletStore.WALLETS
              .write(customerId, filed.version() + 1, filed.wallet())
              .append(WalletStore.MOVING_TO, alias);
      GuardedWrites.wins(
          all(),
          new ReplaceOneModel<>(
              Filters.and(
                  Filters.eq(customerId), Filters.eq(RecordCollection.VERSION, filed.version())),
              frozen,
              new ReplaceOptions().upsert(true)));
    }
    return true;
  }

  /** From here on, news of these orders goes to the alias. */
  public void redirect(List<String> orderIds, String alias) {
    GuardedWrites.losersOf(
        database.getCollection(WalletStore.MOVED_ORDERS),
        orderIds.stream()
            .map(
                id ->
                    new InsertOneModel<>(
                        new Document(RecordCollection.ID, id)
                            .append("format", 1)
                            .append(RecordCollection.OWNER, alias)))
            .toList());
  }

  /**
   * Copies a wallet that is frozen. Returns the id under which it can be written, frozen or not.
   */
  public String copy(String customerId) {
    Document frozen = stored(customerId).orElse(null);
    if (frozen == null || !(frozen.remove(WalletStore.MOVING_TO) instanceof String alias)) {
      return customerId;
    }
    boolean neverWritten = frozen.getLong(RecordCollection.VERSION) == 1;
    if (!neverWritten && stored(alias).isEmpty()) {
      RecordCollection.ALL.forEach(book -> copy(book, customerId, alias));
      GuardedWrites.wins(
          all(),
          new InsertOneModel<>(
              frozen
                  .append(RecordCollection.ID, alias)
                  .append(WalletStore.WAKE_AT, Date.from(Instant.EPOCH))));
    }
    return alias;
  }

  /** So that the same id is not given again what a customer gets once. It precedes the drop. */
  public void rememberWhatWasGiven(String customerId) {
    stored(customerId)
        .filter(wallet -> wallet.containsKey(WalletStore.MOVING_TO))
        .ifPresent(frozen -> store.erased().remember(customerId, WalletStore.WALLETS.read(frozen)));
  }

  /** The wallet goes last, so a crash leaves it frozen. */
  public void drop(String customerId) {
    Bson frozen = Filters.and(Filters.eq(customerId), Filters.exists(WalletStore.MOVING_TO));
    if (all().find(frozen).first() != null) {
      RecordCollection.ALL.forEach(
          book -> book.in(database).deleteMany(RecordCollection.allOf(customerId)));
      all().deleteOne(frozen);
    }
  }

  /** Gives a credit another key, in the wallet and in the entries that name it. */
  public void rekey(String customerId, String key, String newKey) {
    String quoted = Json.write(key);
    Bson namesIt =
        Filters.and(
            RecordCollection.allOf(customerId),
            Filters.regex(
                RecordCollection.BODY, Pattern.quote(quoted.substring(0, quoted.length() - 1))));
    wallets.filed(customerId);
    List<String> paidWithIt =
        RecordCollection.PURCHASES
            .in(database)
            .find(namesIt)
            .map(stored -> RecordCollection.PURCHASES.read(stored).orderId())
            .into(new ArrayList<>());
    wallets.apply(
        customerId,
        account -> {
          account.ledger().rekey(key, newKey);
          account.tallies().rekey(key, newKey);
          paidWithIt.forEach(orderId -> account.purchases().rekey(orderId, key, newKey));
        });
    wallets.filed(customerId);
    Pattern own = Pattern.compile(Pattern.quote(key) + "(:(down-to|expiry):\\d+)?");
    for (Document stored : RecordCollection.ENTRIES.in(database).find(namesIt)) {
      Entry entry = RecordCollection.ENTRIES.read(stored);
      if (own.matcher(entry.cause().key()).matches()) {
        Cause cause = Cause.of(newKey + entry.cause().key().substring(key.length()), null);
        RecordCollection.ENTRIES
            .in(database)
            .updateOne(
                Filters.eq(stored.getString(RecordCollection.ID)),
                Updates.set(
                    RecordCollection.BODY,
                    Json.write(
                        new Entry(
                            entry.sequence(),
                            entry.type(),
                            entry.points(),
                            entry.balance(),
                            cause,
                            entry.at()))));
      }
    }
  }

  private void copy(RecordCollection<?> book, String customerId, String alias) {
    int prefix = RecordCollection.id(customerId, "").length();
    List<InsertOneModel<Document>> batch = new ArrayList<>();
    List<String> orderIds = new ArrayList<>();
    try (MongoCursor<Document> records =
        book.in(database).find(RecordCollection.allOf(customerId)).batchSize(BATCH).cursor()) {
      while (records.hasNext()) {
        Document record = records.next();
        String key = record.getString(RecordCollection.ID).substring(prefix);
        batch.add(
            new InsertOneModel<>(
                record
                    .append(RecordCollection.ID, RecordCollection.id(alias, key))
                    .append(RecordCollection.OWNER, alias)));
        if (book.equals(RecordCollection.PURCHASES)) {
          orderIds.add(key);
        }
        if (batch.size() == BATCH || !records.hasNext()) {
          GuardedWrites.losersOf(book.in(database), batch);
          redirect(orderIds, alias);
          batch.clear();
          orderIds.clear();
        }
      }
    }
  }

  private Optional<Document> stored(String customerId) {
    return Optional.ofNullable(all().find(Filters.eq(customerId)).first());
  }

  private MongoCollection<Document> all() {
    return WalletStore.WALLETS.in(database);
  }
}
