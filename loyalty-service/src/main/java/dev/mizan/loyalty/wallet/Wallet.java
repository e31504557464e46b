package dev.mizan.loyalty.wallet;

import dev.mizan.loyalty.ledger.LedgerState;
import dev.mizan.loyalty.paging.Timeline;
import dev.mizan.loyalty.purchase.Invitation;
import dev.mizan.loyalty.purchase.Standing;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of a customer's points that one document holds. Its size has a fixed bound.
 *
 * @param owed the prizes that are yet to be given, or to be taken back
 */
public record Wallet(LedgerState purse, Standing standing, Timeline.Front owed) {
  static final Wallet EMPTY = new Wallet(LedgerState.EMPTY, Standing.NONE, Timeline.Front.EMPTY);

  /** It may have been stored without what it is owed. */
  public Wallet {
    owed = Objects.requireNonNullElse(owed, Timeline.Front.EMPTY);
  }

  /** What time alone does to a wallet. Of two that fall due at one moment, the first goes first. */
  enum Timer {
    NOTICE,
    EXPIRY,
    RETURN_WINDOW,
    TIER_SPEND
  }

  record Due(Timer timer, Instant at) {}

  public long available() {
    return purse.balance().available();
  }

  @Nullable Due nextDue() {
    Due next = null;
    for (Timer timer : Timer.values()) {
      Instant at = dueAt(timer);
      if (at != null && (next == null || at.isBefore(next.at()))) {
        next = new Due(timer, at);
      }
    }
    return next;
  }

  boolean isBehind(Instant now) {
    Due next = nextDue();
    return next != null && !next.at().isAfter(now);
  }

  /** The mere passing of time is not worth a write. */
  boolean differsFrom(Wallet earlier) {
    return !purse.at(earlier.purse.asOf()).equals(earlier.purse)
        || !standing.equals(earlier.standing);
  }

  boolean isOwedAPrize() {
    return !owed.items().isEmpty();
  }

  boolean owesInviter() {
    Invitation invitation = standing.invitation();
    return invitation != null && !invitation.passedOn();
  }

  private @Nullable Instant dueAt(Timer timer) {
    return switch (timer) {
      case NOTICE -> purse.nextNoticeAt();
      case EXPIRY -> purse.lots().firstAt();
      case RETURN_WINDOW -> standing.windows().firstAt();
      case TIER_SPEND -> standing.spending().firstAt();
    };
  }
}
