package dev.mizan.loyalty.reward;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * How many of each reward are taken. A redemption takes its unit and notes its hold in one guarded
 * write, and the write that drops the note keeps the unit or gives it back, so that happens once.
 * The customer's wallet alone says which. Every method blocks.
 */
@Singleton
public record RewardStock(MongoDatabase database, Wallets wallets, Clock clock) {
  private static final Logger LOG = Logger.getLogger(RewardStock.class);
  private static final String TAKEN = "taken";
  private static final String OPEN = "open";
  private static final int MOST_OPEN = 10_000;
  private static final Duration ABANDONED_AFTER = Duration.ofSeconds(10);

  /** One try at a redemption. */
  record Hold(String rewardId, String id, String customerId, String prizeId) {
    /** Set in the wallet of one that was given up, so that its owner cannot wake and use it. */
    String tombstone() {
      return "void:" + id;
    }
  }

  public Map<String, Long> taken(Collection<String> rewardIds) {
    return counts(Filters.in("_id", rewardIds));
  }

  /** Of the rewards that have no redemption under way. */
  public Map<String, Long> settled() {
    return counts(Filters.exists(OPEN + ".0", false));
  }

  /** Returns false where none is left. */
  boolean take(Hold hold, @Nullable Long stock) {
    long most = Objects.requireNonNullElse(stock, Long.MAX_VALUE);
    Bson room =
        Filters.and(
            Filters.eq(hold.rewardId()),
            Filters.lt(TAKEN, most),
            Filters.exists(OPEN + "." + (MOST_OPEN - 1), false));
    Bson take =
        Updates.combine(
            Updates.set("format", 1),
            Updates.inc(TAKEN, 1L),
            Updates.push(
                OPEN,
                new Document("id", hold.id())
                    .append("customerId", hold.customerId())
                    .append("prizeId", hold.prizeId())
                    .append("at", Date.from(clock.instant()))));
    while (taken(List.of(hold.rewardId())).getOrDefault(hold.rewardId(), 0L) < most) {
      if (GuardedWrites.wins(
          all(), new UpdateOneModel<>(room, take, new UpdateOptions().upsert(true)))) {
        return true;
      }
      if (all()
              .find(
                  Filters.and(
                      Filters.eq(hold.rewardId()), Filters.exists(OPEN + "." + (MOST_OPEN - 1))))
              .first()
          != null) {
        throw ApiError.unavailable("This reward");
      }
    }
    return false;
  }

  void close(String rewardId, String holdId, boolean kept) {
    all()
        .updateOne(
            Filters.and(Filters.eq(rewardId), Filters.eq(OPEN + ".id", holdId)),
            Updates.combine(
                Updates.pull(OPEN, new Document("id", holdId)),
                Updates.inc(TAKEN, kept ? 0L : -1L)));
  }

  @Scheduled(
      identity = "reward-stock",
      every = "3s",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  public void settleAbandoned() {
    Date cutOff = Date.from(clock.instant().minus(ABANDONED_AFTER));
    try {
      settle(
          Filters.lte(OPEN + ".at", cutOff),
          hold -> !hold.getDate("at").toInstant().isAfter(cutOff.toInstant()));
    } catch (ApiError down) {
      LOG.warnf("A reward's stock will be settled later: %s", down.getMessage());
    }
  }

  /**
   * Before their wallet moves to another id. Returns false while one of their rewards is still
   * owed.
   */
  public boolean settleAllOf(String customerId) {
    Bson theirs = Filters.eq(OPEN + ".customerId", customerId);
    settle(theirs, hold -> customerId.equals(hold.getString("customerId")));
    return all().find(theirs).first() == null;
  }

  private void settle(Bson which, Predicate<Document> due) {
    for (Document stock : all().find(which).into(new ArrayList<>())) {
      stock.getList(OPEN, Document.class).stream()
          .filter(due)
          .forEach(
              noted ->
                  settle(
                      new Hold(
                          stock.getString("_id"),
                          noted.getString("id"),
                          noted.getString("customerId"),
                          noted.getString("prizeId"))));
    }
  }

  private void settle(Hold hold) {
    Prize.PrizeState state =
        wallets.change(
            hold.customerId(),
            account ->
                account
                    .prizes()
                    .find(hold.prizeId())
                    .filter(
                        prize -> prize.paid() != null && prize.paid().stockHold().equals(hold.id()))
                    .map(Prize::state)
                    .orElseGet(
                        () -> {
                          account.tallies().first(hold.tombstone());
                          return Prize.PrizeState.FAILED;
                        }));
    if (state != Prize.PrizeState.OWED) {
      close(hold.rewardId(), hold.id(), state == Prize.PrizeState.GIVEN);
    }
  }

  private Map<String, Long> counts(Bson which) {
    Map<String, Long> counts = new HashMap<>();
    all()
        .find(which)
        .projection(Projections.include(TAKEN))
        .forEach(stock -> counts.put(stock.getString("_id"), stock.getLong(TAKEN)));
    return counts;
  }

  private MongoCollection<Document> all() {
    return database.getCollection("rewardStock");
  }
}
