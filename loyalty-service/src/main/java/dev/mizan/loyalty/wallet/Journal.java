package dev.mizan.loyalty.wallet;

import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.ExpiryNotice;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bson.Document;

/** Turns all that one decision changed outside the wallet's document into lines of its journal. */
final class Journal {
  static final String AT = "at";
  static final String POINTS = "points";
  static final String TYPE = "type";

  private final String customerId;
  private final long version;
  private final List<JournalEntry> filings = new ArrayList<>();
  private final List<Announcement> announcements = new ArrayList<>();

  /** An event, and the record whose outbox it waits in. */
  record Announcement(String book, String id, Message message) {}

  Journal(
      WalletDocument document,
      Account account,
      WalletRecords records,
      Currency currency,
      Instant now) {
    this.customerId = document.customerId();
    this.version = document.version() + 1;
    add(RecordCollection.PAGES, records.pages());
    add(RecordCollection.GRANTS, records.grants());
    add(RecordCollection.TALLIES, records.tallies());
    add(RecordCollection.PURCHASES, records.purchases());
    add(RecordCollection.CHALLENGES, records.challenges());
    records.prizes().changes().values().stream()
        .flatMap(Optional::stream)
        .forEach(
            prize -> {
              Document record = add(RecordCollection.PRIZES, prize.id(), prize);
              // Only at its end, after which no write replaces the record and its outbox.
              if (prize.state() != Prize.PrizeState.OWED) {
                announce(
                    RecordCollection.PRIZES,
                    record,
                    PointsEvents.of(customerId, prize, currency, now));
              }
            });
    add(RecordCollection.LATEST_PRIZES, records.latestPrizes());
    for (Optional<EarnedPrize> change : records.earnedPrizes().changes().values()) {
      EarnedPrize earned = change.orElseThrow();
      Document record = add(RecordCollection.EARNED_PRIZES, earned.id(), earned);
      if (earned.wasTaken()) {
        records
            .prizes()
            .get(earned.id())
            .filter(prize -> prize.state() == Prize.PrizeState.GIVEN)
            .map(prize -> PointsEvents.ofTakeBack(customerId, prize, earned, currency, now))
            .ifPresent(event -> announce(RecordCollection.EARNED_PRIZES, record, event));
      }
    }
    for (Posting posting : account.purchases().postings()) {
      add(RecordCollection.POSTINGS, nextKey(), posting).append(AT, Date.from(posting.at()));
    }
    for (Entry entry : account.ledger().posted()) {
      Document record =
          add(RecordCollection.ENTRIES, RecordCollection.entryKey(entry.sequence()), entry)
              .append(AT, Date.from(entry.at()))
              .append(TYPE, entry.type().name())
              .append(POINTS, entry.points());
      announce(RecordCollection.ENTRIES, record, PointsEvents.of(customerId, entry));
    }
    for (ExpiryNotice notice : account.ledger().notices()) {
      if (notice.expiresAt().isAfter(now)) {
        String key = nextKey();
        announce(
            RecordCollection.NOTICES,
            add(RecordCollection.NOTICES, key, notice),
            PointsEvents.of(customerId, key, notice));
      }
    }
  }

  List<JournalEntry> filings() {
    return filings;
  }

  List<Announcement> announcements() {
    return announcements;
  }

  private <T> void add(RecordCollection<T> book, UnitOfWork<T> work) {
    for (Map.Entry<String, Optional<T>> change : work.changes().entrySet()) {
      change
          .getValue()
          .ifPresentOrElse(
              record -> add(book, change.getKey(), record),
              () ->
                  filings.add(
                      new JournalEntry(
                          book.name(), RecordCollection.id(customerId, change.getKey()), null)));
    }
  }

  private <T> Document add(RecordCollection<T> book, String key, T record) {
    String id = RecordCollection.id(customerId, key);
    Document document = book.write(id, version, record).append(RecordCollection.OWNER, customerId);
    filings.add(new JournalEntry(book.name(), id, document));
    return document;
  }

  private void announce(RecordCollection<?> book, Document record, Message message) {
    Outbox.addTo(record, List.of(message));
    announcements.add(
        new Announcement(book.name(), record.getString(RecordCollection.ID), message));
  }

  private String nextKey() {
    return version + "-" + filings.size();
  }
}
