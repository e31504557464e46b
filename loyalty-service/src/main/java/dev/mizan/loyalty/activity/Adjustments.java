package dev.mizan.loyalty.activity;

import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.PointsRefusal;
import dev.mizan.engine.time.Span;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Account;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.Objects;

/** Posts adjustments, each once. */
@Singleton
public record Adjustments(Wallets wallets, RateBook rates, Shop shop) {

  /**
   * @param id of its ledger entry
   */
  public record Adjusted(
      String id, String customerId, long points, String reason, long available) {}

  /**
   * @param operationId the same for every try of one request
   */
  public Adjusted post(String operationId, Adjustment adjustment, String by) {
    String customerId = adjustment.customerId();
    Span validity = Objects.requireNonNullElse(adjustment.validity(), rates.current().validity());
    Cause cause = new Cause("adjustment:" + operationId, null, adjustment.reason(), by);
    return wallets.change(
        customerId,
        account -> {
          long sequence =
              account
                  .tallies()
                  .of(cause.key())
                  .orElseGet(() -> move(account, adjustment, validity, cause));
          return new Adjusted(
              Entry.id(customerId, sequence),
              customerId,
              adjustment.points(),
              adjustment.reason(),
              account.ledger().available());
        });
  }

  /** Returns the sequence number of the entry. */
  private long move(Account account, Adjustment adjustment, Span validity, Cause cause) {
    Ledger ledger = account.ledger();
    Long expected = adjustment.expectedAvailable();
    if (expected != null && expected != ledger.available()) {
      throw ApiError.conflict(
          "The wallet has changed since it was read: it now has " + ledger.available() + " points");
    }
    long points = adjustment.points();
    if (points > 0) {
      ledger.earn(EntryType.ADJUSTMENT, points, validity.after(ledger.now(), shop.zone()), cause);
    } else if (ledger.available() + points >= 0) {
      ledger.debit(EntryType.ADJUSTMENT, -points, cause);
    } else {
      throw new ApiError(
          400,
          PointsRefusal.POINTS_INSUFFICIENT.name(),
          "The customer has "
              + ledger.available()
              + " points, and an adjustment cannot go below zero");
    }
    long sequence = ledger.purse().entries();
    account.tallies().set(cause.key(), sequence);
    return sequence;
  }
}
