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
import java.util.stream.Stream;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * What one wallet has been given, and what it is still owed. Points are given at once; a code or
 * credit is owed until another write has made it.
 */
public record Prizes(Ledger ledger, UnitOfWork<Prize> work, Timeline owed) {
  /** Before a prize's id among what is owed, where it is the customer who owes it back. */
  private static final String BACK = "back:";

  public Optional<Prize> find(String id) {
    return work.get(id);
  }

  /** The oldest few. */
  public List<Prize> firstOwed() {
    return firstIds().filter(id -> !id.startsWith(BACK)).map(id -> find(id).orElseThrow()).toList();
  }

  /** The oldest few whose code or credit is to be taken back. */
  public List<Prize> firstDueBack() {
    return firstIds()
        .filter(id -> id.startsWith(BACK))
        .map(id -> find(id.substring(BACK.length())).orElseThrow())
        .toList();
  }

  public void setDueBack(String id, boolean due) {
    // After the prize itself, which is given before it is taken back.
    owed.put(new Dated(find(id).orElseThrow().at().plusMillis(1), BACK + id, due ? 1 : 0));
  }

  /** Points that {@link #revokePoints} can take back by the id that this returns. */
  public String grantPoints(long points, @Nullable String name, Instant expiry) {
    String id = newId();
    ledger.grant(EntryType.BONUS, points, expiry, Cause.of("prize:" + id, name));
    return id;
  }

  public void revokePoints(String id) {
    ledger.revoke(Cause.of("prize:" + id, find(id).map(Prize::name).orElse(null)));
  }

  /**
   * Returns the prize's id.
   *
   * @param expiry of any points
   */
  public String award(
      PrizeSource source, String sourceId, @Nullable String name, Gives gives, Instant expiry) {
    String id = gives.points() == null ? newId() : grantPoints(gives.points(), name, expiry);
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
    return id;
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

  private Stream<String> firstIds() {
    return owed.front().items().stream().map(Dated::id);
  }

  private String newId() {
    return new ObjectId(Date.from(ledger.now())).toHexString();
  }

  private Prize save(Prize prize) {
    work.put(prize.id(), prize);
    owed.put(new Dated(prize.at(), prize.id(), prize.state() == PrizeState.OWED ? 1 : 0));
    return prize;
  }
}
