package dev.mizan.loyalty.card;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;

/**
 * Leads from a customer to their store credit: a card for each currency, whose own id tells nothing
 * of them. Every method blocks.
 */
@Singleton
public record Credits(MongoDatabase database, Cards cards, CardArchive archive, Clock clock) {
  private static final String CARD = "cardId";
  private static final int BATCH = 200;

  public Optional<String> cardOf(String customerId, Currency currency) {
    return Optional.ofNullable(
            links().find(Filters.eq(key(customerId, currency.getCurrencyCode()))).first())
        .map(link -> link.getString(CARD));
  }

  public List<Card> of(String customerId) {
    return cards
        .read(
            links()
                .find(allOf(customerId))
                .map(link -> link.getString(CARD))
                .into(new ArrayList<>()))
        .values()
        .stream()
        .sorted(Comparator.comparing(card -> card.currency().getCurrencyCode()))
        .toList();
  }

  /** Makes the card first, if there is none. */
  public void apply(String customerId, Currency currency, Consumer<CardAccount> decision) {
    String id =
        cardOf(customerId, currency)
            .orElseGet(
                () -> {
                  link(key(customerId, currency.getCurrencyCode()), new ObjectId().toHexString());
                  return cardOf(customerId, currency).orElseThrow();
                });
    if (cards.read(List.of(id)).isEmpty()) {
      cards.create(
          List.of(
              new Cards.Draft(
                  Card.blank(
                      id,
                      null,
                      currency,
                      new Card.Terms(customerId, null, true, null),
                      "credit",
                      clock.instant().truncatedTo(ChronoUnit.MILLIS)),
                  0)),
          "");
    }
    cards.apply(id, decision);
  }

  /** What is left of the customer's store credit and own gift cards, in minor units. */
  public Map<Currency, Long> remaining(String customerId) {
    Map<Currency, Long> sums = new TreeMap<>(Comparator.comparing(Currency::getCurrencyCode));
    CardArchive.Before before = null;
    List<Card> theirs;
    do {
      theirs = archive.page(customerId, null, before, BATCH);
      for (Card card : theirs) {
        sums.merge(card.currency(), card.remaining(clock.instant()), Math::addExact);
        before = CardArchive.Before.of(card);
      }
    } while (theirs.size() == BATCH);
    sums.values().removeIf(sum -> sum == 0);
    return sums;
  }

  /** The first step of an erasure: both ids now lead to the same credit. */
  public void share(String customerId, String alias) {
    links()
        .find(allOf(customerId))
        .into(new ArrayList<>())
        .forEach(
            link ->
                link(
                    key(alias, link.getString("_id").substring(key(customerId, "").length())),
                    link.getString(CARD)));
  }

  /** The last step, for the customer's own gift cards too. */
  public void handOver(String customerId, String alias, boolean forfeit) {
    List<Card> theirs;
    do {
      theirs = archive.page(customerId, null, null, BATCH);
      theirs.forEach(
          card ->
              cards.apply(
                  card.id(),
                  account -> {
                    account.handOver(alias);
                    if (forfeit) {
                      account.forfeit();
                    }
                  }));
    } while (theirs.size() == BATCH);
    links().deleteMany(allOf(customerId));
  }

  private void link(String key, String cardId) {
    GuardedWrites.wins(
        links(),
        new InsertOneModel<>(new Document("_id", key).append("format", 1).append(CARD, cardId)));
  }

  private static String key(String customerId, String currency) {
    return customerId.length() + ":" + customerId + "/" + currency;
  }

  private static Bson allOf(String customerId) {
    return Filters.and(
        Filters.gt("_id", key(customerId, "")), Filters.lte("_id", key(customerId, "ZZZ")));
  }

  private MongoCollection<Document> links() {
    return database.getCollection("storeCredits");
  }
}
