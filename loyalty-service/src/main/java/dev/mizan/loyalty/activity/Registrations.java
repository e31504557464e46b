package dev.mizan.loyalty.activity;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Sorts;
import dev.mizan.contracts.orders.BirthdayQuery;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.wallet.Archive;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/** The day on which each customer first registered. Every method blocks. */
@Singleton
public record Registrations(MongoDatabase database, Archive archive, Shop shop, Clock clock)
    implements StoreSetup {
  private static final String DAY = "day";
  private static final String YEAR = "year";
  private static final String NOTED_AT = "notedAt";
  private static final int PAGE = 500;

  @Override
  public void apply(MongoDatabase target) {
    all().createIndex(Indexes.ascending(DAY, "_id"));
  }

  /** A page of those whose anniversary falls on the query's day. */
  public List<String> joined(BirthdayQuery query) {
    return all()
        .find(
            Filters.and(
                Filters.in(DAY, BirthdayQuery.recurringOn(query.day())),
                Filters.gt("_id", query.afterId()),
                Filters.lt(YEAR, query.day().getYear()),
                Filters.gte(NOTED_AT, Date.from(query.editedSince()))))
        .sort(Sorts.ascending("_id"))
        .limit(PAGE)
        .map(stored -> stored.getString("_id"))
        .into(new ArrayList<>());
  }

  /** Finds, once, those who registered before their days were kept, by their welcome points. */
  public void noteTheEarlierOnes() {
    MongoCollection<Document> done = database.getCollection("migrations");
    if (done.find(Filters.eq("registrations")).first() == null) {
      archive.welcomes(
          (customerId, at) -> {
            if (!customerId.startsWith("erased:")) {
              insert(customerId, at);
            }
          });
      GuardedWrites.wins(
          done, new InsertOneModel<>(new Document("_id", "registrations").append("format", 1)));
    }
  }

  /** Only the first counts, which may be one from before the days were kept. */
  void note(String customerId, @Nullable Instant joinedAt) {
    insert(
        customerId,
        joinedAt != null
            ? joinedAt
            : archive
                .firstEntry(customerId)
                .filter(entry -> entry.type() == EntryType.WELCOME)
                .map(Entry::at)
                .orElseGet(clock::instant));
  }

  void forget(String customerId) {
    all().deleteOne(Filters.eq(customerId));
  }

  private void insert(String customerId, Instant at) {
    LocalDate day = LocalDate.ofInstant(at, shop.zone());
    GuardedWrites.wins(
        all(),
        new InsertOneModel<>(
            new Document("_id", customerId)
                .append("format", 1)
                .append(DAY, MonthDay.from(day).toString())
                .append(YEAR, day.getYear())
                .append(NOTED_AT, Date.from(clock.instant()))));
  }

  private MongoCollection<Document> all() {
    return database.getCollection("registrations");
  }
}
