package dev.mizan.loyalty.prize;

import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.paging.Dated;
import dev.mizan.loyalty.paging.Timeline;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.loyalty.prize.Prize.PrizeSource;
import dev.mizan.loyalty.prize.Prize.PrizeState;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * What one wallet has been given, and what it is still owed. Points are given at once; a code or
 * credit is owed until another write has made it.
 */
public record Prizes(Ledger ledger, UnitOfWork<Prize> work, Timeline owed) {

  public Optional<Prize> find(String id) {
    return work.get(id);
  }

  /** The oldest few. */
  public List<Prize> firstOwed() {
    return owed.front().items().stream().map(item -> find(item.id()).orElseThrow()).toList();
  }

  /**
   * @param expiry of any points
   */
  public void award(
      PrizeSource source, String sourceId, @Nullable String name, Gives gives, Instant expiry) {
    String id = new ObjectId(Date.from(ledger.now())).toHexString();
    if (gives.points() != null) {
      ledger.earn(EntryType.BONUS, gives.points(), expiry, Cause.of("prize:" + id, name));
    }
    save(
        new Prize(
            id,
            source,
            sourceId,
            name,
            gives,
            gives.points() == null ? PrizeState.OWED : PrizeState.GIVEN,
            null,
            null,
            null,
            ledger.now()));
  }

  /** Takes the points and records the debt, which one write then stores together. */
  public Prize buy(
      String id,
      String rewardId,
      @Nullable String name,
      Gives gives,
      long points,
      String stockHold) {
    List<Dated> portions = ledger.debit(EntryType.REDEEM, points, Cause.of("prize:" + id, name));
    return save(
        new Prize(
            id,
            PrizeSource.REWARD,
            rewardId,
            name,
            gives,
            PrizeState.OWED,
            new Prize.Paid(points, portions, stockHold),
            null,
            null,
            ledger.now()));
  }

  public Prize given(Prize prize, @Nullable String code, @Nullable Instant endsAt) {
    return save(prize.ended(PrizeState.GIVEN, code, endsAt));
  }

  public Prize failed(Prize prize) {
    if (prize.paid() != null) {
      ledger.release(
          prize.paid().portions(), Cause.of("prize:" + prize.id() + ":returned", prize.name()));
    }
    return save(prize.ended(PrizeState.FAILED, null, null));
  }

  private Prize save(Prize prize) {
    work.put(prize.id(), prize);
    owed.put(new Dated(prize.at(), prize.id(), prize.state() == PrizeState.OWED ? 1 : 0));
    return prize;
  }
}
