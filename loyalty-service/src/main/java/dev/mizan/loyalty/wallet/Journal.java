package dev.mizan.loyalty.wallet;

import dev.mizan.common.events.Message;
import dev.mizan.common.events.Outbox;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.ExpiryNotice;
import dev.mizan.loyalty.paging.Shelf;
import java.time.Instant;
import java.util.ArrayList;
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
  private final List<Filing> filings = new ArrayList<>();
  private final List<Announcement> announcements = new ArrayList<>();

  /** An event, and the record whose outbox it waits in. */
  record Announcement(String book, String id, Message message) {}

  Journal(Head head, Account account, Shelves shelves, Instant now) {
    this.customerId = head.customerId();
    this.version = head.version() + 1;
    add(Book.PAGES, shelves.pages());
    add(Book.GRANTS, shelves.grants());
    add(Book.TALLIES, shelves.tallies());
    add(Book.PURCHASES, shelves.purchases());
    for (Posting posting : account.purchases().postings()) {
      add(Book.POSTINGS, nextKey(), posting).append(AT, Date.from(posting.at()));
    }
    for (Entry entry : account.ledger().posted()) {
      Document record =
          add(Book.ENTRIES, Book.entryKey(entry.sequence()), entry)
              .append(AT, Date.from(entry.at()))
              .append(TYPE, entry.type().name())
              .append(POINTS, entry.points());
      announce(Book.ENTRIES, record, PointsEvents.of(customerId, entry));
    }
    for (ExpiryNotice notice : account.ledger().notices()) {
      if (notice.expiresAt().isAfter(now)) {
        String key = nextKey();
        announce(
            Book.NOTICES, add(Book.NOTICES, key, notice), PointsEvents.of(customerId, key, notice));
      }
    }
  }

  List<Filing> filings() {
    return filings;
  }

  List<Announcement> announcements() {
    return announcements;
  }

  private <T> void add(Book<T> book, Shelf<T> shelf) {
    for (Map.Entry<String, Optional<T>> change : shelf.changes().entrySet()) {
      change
          .getValue()
          .ifPresentOrElse(
              record -> add(book, change.getKey(), record),
              () ->
                  filings.add(new Filing(book.name(), Book.id(customerId, change.getKey()), null)));
    }
  }

  private <T> Document add(Book<T> book, String key, T record) {
    String id = Book.id(customerId, key);
    Document document = book.write(id, version, record).append(Book.OWNER, customerId);
    filings.add(new Filing(book.name(), id, document));
    return document;
  }

  private void announce(Book<?> book, Document record, Message message) {
    Outbox.addTo(record, List.of(message));
    announcements.add(new Announcement(book.name(), record.getString(Book.ID), message));
  }

  private String nextKey() {
    return version + "-" + filings.size();
  }
}
