package dev.mizan.loyalty.wallet;

import dev.mizan.contracts.events.EventTypes;
import dev.mizan.contracts.events.Topics;
import dev.mizan.data.events.Message;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.ExpiryNotice;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import java.time.Instant;
import java.util.Currency;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the shop's own consumers hear on the points topic. */
final class PointsEvents {
  private PointsEvents() {}

  record EntryPosted(
      String id,
      String customerId,
      long sequence,
      EntryType type,
      long points,
      long balance,
      @Nullable String orderId,
      @Nullable String note,
      Instant at) {}

  record Expiring(String id, String customerId, long points, Instant expiresAt, Instant at) {}

  record PrizeEnded(
      String id,
      String customerId,
      Prize.PrizeSource source,
      String sourceId,
      @Nullable String name,
      long pointsPaid,
      long points,
      @Nullable String couponId,
      @Nullable String code,
      long creditMinor,
      Currency currency,
      Instant at) {}

  static Message of(String customerId, Prize prize, Currency currency, Instant now) {
    Gives gives = prize.gives();
    String type =
        prize.state() == Prize.PrizeState.FAILED
            ? EventTypes.REWARD_FAILED
            : prize.source() == Prize.PrizeSource.CHALLENGE
                ? EventTypes.CHALLENGE_COMPLETED
                : EventTypes.REWARD_GIVEN;
    long credit = gives.credit() == null ? 0 : Money.ofMajor(gives.credit(), currency).minor();
    return of(type, "prize-" + prize.id(), ended(customerId, prize, credit, currency, now));
  }

  static Message ofTakeBack(
      String customerId, Prize prize, EarnedPrize earned, Currency currency, Instant now) {
    return of(
        EventTypes.REWARD_TAKEN_BACK,
        "prize-" + prize.id() + "-back",
        ended(customerId, prize, earned.creditTaken(), currency, now));
  }

  private static Message of(String type, String id, PrizeEnded data) {
    return Message.of(Topics.POINTS, type, data.customerId(), id, data.at(), data);
  }

  private static PrizeEnded ended(
      String customerId, Prize prize, long credit, Currency currency, Instant now) {
    return new PrizeEnded(
        prize.id(),
        customerId,
        prize.source(),
        prize.sourceId(),
        prize.name(),
        prize.paid() == null ? 0 : prize.paid().points(),
        Objects.requireNonNullElse(prize.gives().points(), 0L),
        prize.gives().couponId(),
        prize.code(),
        credit,
        currency,
        now);
  }

  static Message of(String customerId, Entry entry) {
    EntryPosted data =
        new EntryPosted(
            Entry.id(customerId, entry.sequence()),
            customerId,
            entry.sequence(),
            entry.type(),
            entry.points(),
            entry.balance(),
            entry.cause().orderId(),
            entry.cause().note(),
            entry.at());
    return Message.of(
        Topics.POINTS, "dev.mizan.points.entry", customerId, data.id(), entry.at(), data);
  }

  static Message of(String customerId, String key, ExpiryNotice notice) {
    Expiring data =
        new Expiring(
            customerId + ":expiring-" + key,
            customerId,
            notice.points(),
            notice.expiresAt(),
            notice.at());
    return Message.of(
        Topics.POINTS, "dev.mizan.points.expiring", customerId, data.id(), notice.at(), data);
  }
}
