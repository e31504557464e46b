package dev.mizan.loyalty.card;

import static dev.mizan.loyalty.card.CardDocuments.CARDS;
import static dev.mizan.loyalty.card.CardDocuments.CREATED_AT;
import static dev.mizan.loyalty.card.CardDocuments.CUSTOMER;
import static dev.mizan.loyalty.card.CardDocuments.ENTRIES;
import static dev.mizan.loyalty.card.CardDocuments.ID;
import static dev.mizan.loyalty.card.CardDocuments.LAST4;
import static dev.mizan.loyalty.card.CardDocuments.USES;

import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** Reads many cards, and their books. Whatever has no limit is streamed. */
@Singleton
public record CardArchive(MongoDatabase database) {
  private static final int BATCH = 500;

  public record Before(long createdAt, String id) {
    public static Before of(Card card) {
      return new Before(card.createdAt().toEpochMilli(), card.id());
    }
  }

  /** Newest first. */
  public List<Card> page(
      @Nullable String customerId, @Nullable String last4, @Nullable Before before, int limit) {
    List<Bson> filters = new ArrayList<>(List.of(Filters.empty()));
    Stream.ofNullable(customerId).forEach(id -> filters.add(Filters.eq(CUSTOMER, id)));
    Stream.ofNullable(last4).forEach(end -> filters.add(Filters.eq(LAST4, end)));
    if (before != null) {
      Date at = Date.from(Instant.ofEpochMilli(before.createdAt()));
      filters.add(
          Filters.and(
              Filters.lte(CREATED_AT, at),
              Filters.or(Filters.lt(CREATED_AT, at), Filters.lt(ID, before.id()))));
    }
    return find(CARDS, Filters.and(filters))
        .sort(Sorts.descending(CREATED_AT, ID))
        .limit(limit)
        .map(stored -> CardDocuments.read(stored, Card.class))
        .into(new ArrayList<>());
  }

  public void cards(Consumer<Card> reader) {
    find(CARDS, Filters.empty())
        .map(stored -> CardDocuments.read(stored, Card.class))
        .forEach(reader);
  }

  /** Newest first, from below a sequence number. */
  public List<CardEntry> history(String cardId, long below, int limit) {
    return find(
            ENTRIES,
            Filters.and(
                CardDocuments.allOf(cardId), Filters.lt(ID, CardDocuments.entryId(cardId, below))))
        .sort(Sorts.descending(ID))
        .limit(limit)
        .map(stored -> CardDocuments.read(stored, CardEntry.class))
        .into(new ArrayList<>());
  }

  /** Oldest first. */
  public void entriesOf(String cardId, Consumer<CardEntry> reader) {
    find(ENTRIES, CardDocuments.allOf(cardId))
        .sort(Sorts.ascending(ID))
        .map(stored -> CardDocuments.read(stored, CardEntry.class))
        .forEach(reader);
  }

  public void usesOf(String cardId, Consumer<CardUse> reader) {
    find(USES, CardDocuments.allOf(cardId))
        .map(stored -> CardDocuments.read(stored, CardUse.class))
        .forEach(reader);
  }

  /** Of all cards. */
  public Listing<CardUse> uses(@Nullable String cursor, int limit) {
    String after = cursor == null ? "" : Cursor.read(cursor, Before.class).id();
    return Listing.cut(
        find(USES, Filters.gt(ID, after))
            .sort(Sorts.ascending(ID))
            .limit(limit + 1)
            .map(stored -> CardDocuments.read(stored, CardUse.class))
            .into(new ArrayList<>()),
        limit,
        use -> new Before(0, use.id()));
  }

  private FindIterable<Document> find(String collection, Bson filter) {
    return database.getCollection(collection).find(filter).batchSize(BATCH);
  }
}
