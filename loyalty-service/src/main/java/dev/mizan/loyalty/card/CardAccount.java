package dev.mizan.loyalty.card;

import dev.mizan.loyalty.card.CardEntry.CardMove;
import dev.mizan.loyalty.paging.UnitOfWork;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The only ways in which a card's money moves, on a working copy of it. Every move posts its entry,
 * and may be repeated.
 */
public final class CardAccount {
  private static final Duration REFUND_GRACE = Duration.ofDays(30);

  private final UnitOfWork<CardUse> uses;
  private final List<CardEntry> posted = new ArrayList<>();
  private final Instant now;
  private Card card;

  CardAccount(Card card, UnitOfWork<CardUse> uses, Instant now) {
    this.card = card;
    this.uses = uses;
    this.now = now;
  }

  public Card card() {
    return card;
  }

  public CardUse paymentOf(String orderId) {
    return use(CardUse.Cause.PAYMENT, orderId);
  }

  /** Returns the stage that the order's part is in afterwards: NONE if the card cannot pay it. */
  public CardUse.Stage hold(String orderId, String customerId, long amount) {
    CardUse use = paymentOf(orderId);
    if (use.stage() != CardUse.Stage.NONE
        || !card.isFor(customerId)
        || card.closed(now) != null
        || amount > card.balance()) {
      return use.stage();
    }
    post(CardMove.SPEND, -amount, orderId, null, null);
    return save(use.at(CardUse.Stage.HELD, amount, 0)).stage();
  }

  /** One that comes before its hold keeps that from being taken. */
  public void release(String orderId) {
    CardUse use = paymentOf(orderId);
    if (use.stage() == CardUse.Stage.NONE || use.stage() == CardUse.Stage.HELD) {
      post(CardMove.RELEASE, use.held(), orderId, null, null);
      save(use.at(CardUse.Stage.RELEASED, use.amount(), 0));
    }
  }

  /**
   * A confirmed order has paid, so where its hold is missing, as after a restore from an older
   * backup, the money is taken now.
   *
   * @param returned a running total
   */
  public void consume(String orderId, long amount, long returned) {
    CardUse use = paymentOf(orderId);
    if (use.stage() != CardUse.Stage.DONE) {
      post(CardMove.SPEND, use.held() - amount, orderId, null, null);
      use = save(use.at(CardUse.Stage.DONE, amount, 0));
    }
    if (returned > use.returned()) {
      Instant end = card.terms().expiresAt();
      if (end != null && end.isBefore(now.plus(REFUND_GRACE))) {
        card = card.with(card.terms().with(card.terms().isActive(), now.plus(REFUND_GRACE)));
      }
      post(CardMove.REFUND, returned - use.returned(), orderId, null, null);
      save(use.at(CardUse.Stage.DONE, amount, returned));
    }
  }

  /**
   * @param total all the credit that the order's refunds have given so far
   */
  public void creditRefund(String orderId, long total) {
    CardUse use = use(CardUse.Cause.REFUND, orderId);
    if (total > use.amount()) {
      post(CardMove.CREDIT, total - use.amount(), orderId, null, null);
      save(use.at(CardUse.Stage.DONE, total, 0));
    }
  }

  /** Does it once for a request. Returns false where it would take the balance below zero. */
  public boolean adjust(String requestId, long amount, String reason, String by) {
    CardUse use = use(CardUse.Cause.REQUEST, requestId);
    if (use.stage() == CardUse.Stage.NONE) {
      if (amount < 0 && card.balance() + amount < 0) {
        return false;
      }
      post(CardMove.ADJUSTMENT, amount, null, reason, by);
      save(use.at(CardUse.Stage.DONE, amount, 0));
    }
    return true;
  }

  public boolean wasAdjustedFor(String requestId) {
    return use(CardUse.Cause.REQUEST, requestId).stage() != CardUse.Stage.NONE;
  }

  /** Does it once for a prize. */
  public void givePrize(String prizeId, long amount, @Nullable String name) {
    CardUse use = use(CardUse.Cause.REQUEST, prizeId);
    if (use.stage() == CardUse.Stage.NONE) {
      post(CardMove.CREDIT, amount, null, name, null);
      save(use.given(amount, card.issued()));
    }
  }

  /**
   * Takes back what is unspent of a prize, and returns all that has been taken of it. Empty while
   * an unpaid order holds a part, which may yet come free: ask again later.
   */
  public OptionalLong takeBackPrize(String prizeId, @Nullable String name) {
    CardUse use = use(CardUse.Cause.REQUEST, prizeId);
    long free = Math.min(use.unspent(card.spent()), card.balance());
    if (free > 0) {
      post(CardMove.TAKE_BACK, -free, null, name, null);
      use = save(use.at(use.stage(), use.amount(), use.returned() + free));
    }
    return card.held() > 0 && use.unspent(card.spent() - card.held()) > 0
        ? OptionalLong.empty()
        : OptionalLong.of(use.returned());
  }

  public void change(Card.Terms terms, String by) {
    if (!terms.equals(card.terms())) {
      card = card.with(terms);
      record(
          CardMove.CHANGE,
          0,
          null,
          (terms.isActive() ? "Active" : "Inactive")
              + (terms.expiresAt() == null ? "" : ", until " + terms.expiresAt()),
          by);
    }
  }

  void issue(long amount, String by) {
    post(CardMove.ISSUE, amount, null, null, by);
  }

  /** Its note may tell of the customer too. */
  void handOver(String alias) {
    card =
        card.with(new Card.Terms(alias, null, card.terms().isActive(), card.terms().expiresAt()));
  }

  /** Writes off what could still be spent. */
  void forfeit() {
    if (card.closed(now) == null && card.balance() > 0) {
      post(CardMove.ADJUSTMENT, -card.balance(), null, "Forfeited at an erasure", "erasure");
    }
  }

  List<CardEntry> posted() {
    return posted;
  }

  List<CardUse> changedUses() {
    return uses.changes().values().stream().flatMap(Optional::stream).toList();
  }

  private CardUse use(CardUse.Cause cause, String causeId) {
    return uses.get(CardUse.id(card.id(), cause, causeId))
        .orElseGet(() -> new CardUse(card.id(), cause, causeId, CardUse.Stage.NONE, 0, 0, 0));
  }

  private CardUse save(CardUse after) {
    card = card.holding(after.held() - use(after.cause(), after.causeId()).held());
    uses.put(after.id(), after);
    return after;
  }

  private void post(
      CardMove type,
      long amount,
      @Nullable String orderId,
      @Nullable String note,
      @Nullable String by) {
    if (amount != 0) {
      record(type, amount, orderId, note, by);
    }
  }

  private void record(
      CardMove type,
      long amount,
      @Nullable String orderId,
      @Nullable String note,
      @Nullable String by) {
    card = card.after(type, amount);
    posted.add(new CardEntry(card.entries(), type, amount, card.balance(), orderId, note, by, now));
  }
}
