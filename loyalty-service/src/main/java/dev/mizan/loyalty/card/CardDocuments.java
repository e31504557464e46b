package dev.mizan.loyalty.card;

import com.mongodb.client.model.Filters;
import dev.mizan.contracts.events.EventTypes;
import dev.mizan.contracts.events.Topics;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.store.Formats;
import dev.mizan.web.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * How cards, their entries and their uses lie in the store. A card's document has a journal of the
 * other two, until that is copied out.
 */
final class CardDocuments {
  static final String CARDS = "giftCards";
  static final String ENTRIES = "cardEntries";
  static final String USES = "cardUses";
  static final String ID = "_id";
  static final String VERSION = "version";
  static final String CUSTOMER = "customerId";
  static final String LAST4 = "last4";
  static final String CREATED_AT = "createdAt";
  static final String WAKE_AT = "wakeAt";

  private static final int FORMAT = 2;
  private static final String BODY = "body";

  /** How long a write has to finish by itself, before any replica may finish it. */
  private static final Duration UNFINISHED_AFTER = Duration.ofSeconds(2);

  record EntryPosted(
      String id,
      String cardId,
      @Nullable String last4,
      @Nullable String customerId,
      long sequence,
      CardEntry.CardMove type,
      long amountMinor,
      long balanceMinor,
      Currency currency,
      @Nullable String orderId,
      @Nullable String note,
      Instant at) {}

  /**
   * @param events by the id of the entry whose outbox has them
   */
  record Written(Document card, Map<String, Message> events) {}

  private CardDocuments() {}

  static Written of(CardAccount account, long version, Instant now) {
    Card card = account.card();
    Map<String, Message> events = new LinkedHashMap<>();
    List<Document> entries = new ArrayList<>();
    for (CardEntry entry : account.posted()) {
      String id = entryId(card.id(), entry.sequence());
      EntryPosted data =
          new EntryPosted(
              card.id() + ":" + entry.sequence(),
              card.id(),
              card.last4(),
              card.terms().customerId(),
              entry.sequence(),
              entry.type(),
              entry.amount(),
              entry.balance(),
              card.currency(),
              entry.orderId(),
              entry.note(),
              entry.at());
      Message event =
          Message.of(
              Topics.POINTS,
              EventTypes.GIFT_CARD_ENTRY,
              card.id(),
              "card-" + data.id(),
              entry.at(),
              data);
      events.put(id, event);
      entries.add(Outbox.addTo(write(id, version, entry), List.of(event)));
    }
    Document stored =
        write(card.id(), version, card)
            .append(CREATED_AT, Date.from(card.createdAt()))
            .append(WAKE_AT, Date.from(now.plus(UNFINISHED_AFTER)))
            .append(CUSTOMER, card.terms().customerId())
            .append(LAST4, card.last4())
            .append(ENTRIES, entries)
            .append(
                USES,
                account.changedUses().stream().map(use -> write(use.id(), version, use)).toList());
    return new Written(stored, events);
  }

  /**
   * @param book {@link #ENTRIES} or {@link #USES}
   */
  static List<Document> journal(Document card, String book) {
    return card.getList(book, Document.class, List.of());
  }

  static String entryId(String cardId, long sequence) {
    return String.format(Locale.ROOT, "%s/%012d", cardId, sequence);
  }

  static Bson allOf(String cardId) {
    return Filters.and(Filters.gt(ID, cardId + "/"), Filters.lt(ID, cardId + "0"));
  }

  static <T> T read(Document stored, Class<T> type) {
    Formats.requireKnown("record of a gift card", stored.getInteger("format"), FORMAT);
    return Json.read(stored.getString(BODY), type);
  }

  private static Document write(String id, long version, Record body) {
    return new Document(ID, id)
        .append("format", FORMAT)
        .append(VERSION, version)
        .append(BODY, Json.write(body));
  }
}
