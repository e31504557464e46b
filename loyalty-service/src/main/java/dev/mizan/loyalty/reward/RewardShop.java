package dev.mizan.loyalty.reward;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.mongodb.MongoException;
import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.Gives;
import dev.mizan.engine.points.PointsRefusal;
import dev.mizan.engine.text.Caseless;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.loyalty.issuing.PrizeGiver;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Account;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Sells rewards for points: holds the stock, takes the points and records the debt in one write,
 * and then gives. It blocks.
 */
@Singleton
public record RewardShop(
    Registry registry,
    RewardCatalogue catalogue,
    RewardStock stock,
    Wallets wallets,
    RateBook rates,
    PrizeGiver giver,
    CodeIssuer codes,
    Shop shop,
    Clock clock) {

  public enum Unavailable {
    @JsonProperty("sold_out")
    SOLD_OUT("The reward is sold out"),
    @JsonProperty("other_tier")
    OTHER_TIER("The reward is for another tier"),
    @JsonProperty("limit_reached")
    LIMIT_REACHED("The customer has had this reward as often as one may");

    private final String message;

    Unavailable(String message) {
      this.message = message;
    }
  }

  public record RewardView(
      String id,
      String name,
      String nameHe,
      String nameAr,
      long points,
      Gives gives,
      long missingPoints,
      @Schema(description = "Why more points would not help") @Nullable Unavailable unavailable,
      @Nullable Instant endAt) {}

  /** Those that are live, as their coupons are, cheapest first. */
  public List<RewardView> offeredTo(String customerId) {
    Rates current = rates.current();
    List<Stored<CatalogueReward>> switchedOn =
        catalogue.definitions().snapshot().values().stream()
            .filter(stored -> isLive(stored.value()))
            .toList();
    Set<String> dead = deadCoupons(switchedOn.stream().map(Stored::value));
    List<Stored<CatalogueReward>> live =
        switchedOn.stream()
            .filter(stored -> !stored.value().gives().isACodeOf(dead))
            .sorted(
                Comparator.<Stored<CatalogueReward>>comparingLong(stored -> stored.value().points())
                    .thenComparing(Stored::id))
            .toList();
    Map<String, Long> taken = stock.taken(live.stream().map(Stored::id).toList());
    return wallets.look(
        customerId,
        account ->
            live.stream()
                .map(
                    stored -> {
                      CatalogueReward reward = stored.value();
                      boolean soldOut =
                          reward.stock() != null
                              && taken.getOrDefault(stored.id(), 0L) >= reward.stock();
                      return new RewardView(
                          stored.id(),
                          reward.names().title(),
                          reward.names().titleHe(),
                          reward.names().titleAr(),
                          reward.points(),
                          reward.gives(),
                          Math.max(0, reward.points() - account.ledger().available()),
                          soldOut ? Unavailable.SOLD_OUT : closedTo(account, stored, current),
                          reward.endAt());
                    })
                .toList());
  }

  /**
   * Returns the prize as given, or as still owed while the coupon service is down.
   *
   * @param prizeId the same for every try of one request
   */
  public Prize redeem(String prizeId, String customerId, String rewardId) {
    Prize prize =
        wallets
            .look(customerId, account -> account.prizes().find(prizeId))
            .orElseGet(() -> buy(prizeId, customerId, rewardId));
    try {
      prize = prize.state() == Prize.PrizeState.OWED ? giver.give(customerId, prize) : prize;
      stock.close(
          rewardId,
          Objects.requireNonNull(prize.paid()).stockHold(),
          prize.state() == Prize.PrizeState.GIVEN);
    } catch (ApiError | MongoException down) {
      // The points are taken, so this must not look like a failure. The timers go on with it.
    }
    if (prize.state() == Prize.PrizeState.FAILED) {
      throw unavailable(
          "The reward's coupon is not live or has no use left for this customer, and the points have gone back");
    }
    return prize;
  }

  private Prize buy(String prizeId, String customerId, String rewardId) {
    Stored<CatalogueReward> stored =
        registry
            .lookUp(
                () -> Optional.ofNullable(catalogue.definitions().snapshot().get(rewardId)),
                Optional::isEmpty)
            .orElseThrow(() -> ApiError.notFound("reward", rewardId));
    CatalogueReward reward = stored.value();
    Rates current = rates.current();
    if (!isLive(reward) || !deadCoupons(Stream.of(reward)).isEmpty()) {
      throw unavailable("The reward, or its coupon, is not live");
    }
    // Asked first too, so that whoever cannot have it keeps nobody else from the last one.
    wallets.look(customerId, account -> requireOpen(account, stored, current));
    RewardStock.Hold hold =
        new RewardStock.Hold(rewardId, UUID.randomUUID().toString(), customerId, prizeId);
    if (!stock.take(hold, reward.stock())) {
      throw unavailable(Unavailable.SOLD_OUT.message);
    }
    Prize prize;
    try {
      prize =
          wallets.change(
              customerId,
              account ->
                  account
                      .prizes()
                      .find(prizeId)
                      .orElseGet(() -> pay(account, stored, hold, current)));
    } catch (ApiError refusal) {
      if (refusal.status() == 400) {
        stock.close(rewardId, hold.id(), false);
      }
      throw refusal;
    }
    if (!Objects.requireNonNull(prize.paid()).stockHold().equals(hold.id())) {
      stock.close(rewardId, hold.id(), false);
    }
    return prize;
  }

  private static Prize pay(
      Account account, Stored<CatalogueReward> stored, RewardStock.Hold hold, Rates current) {
    if (account.tallies().of(hold.tombstone()).isPresent()) {
      throw ApiError.unavailable("This reward");
    }
    CatalogueReward reward = requireOpen(account, stored, current);
    account.tallies().set(PrizeGiver.tallyOf(stored.id()), redeemed(account, stored) + 1);
    return account
        .prizes()
        .buy(
            hold.prizeId(),
            stored.id(),
            reward.names().title(),
            reward.gives(),
            reward.points(),
            hold.id());
  }

  private static CatalogueReward requireOpen(
      Account account, Stored<CatalogueReward> stored, Rates current) {
    Unavailable closed = closedTo(account, stored, current);
    if (closed != null) {
      throw unavailable(closed.message);
    }
    if (account.ledger().available() < stored.value().points()) {
      throw new ApiError(
          400,
          PointsRefusal.POINTS_INSUFFICIENT.name(),
          "The reward costs "
              + stored.value().points()
              + " points, and "
              + account.ledger().available()
              + " are available");
    }
    return stored.value();
  }

  private static @Nullable Unavailable closedTo(
      Account account, Stored<CatalogueReward> stored, Rates current) {
    CatalogueReward reward = stored.value();
    if (!reward.tiers().isEmpty()
        && current
            .tierFor(account.purchases().standing().spend())
            .filter(
                tier ->
                    reward.tiers().stream().anyMatch(named -> Caseless.same(named, tier.name())))
            .isEmpty()) {
      return Unavailable.OTHER_TIER;
    }
    return reward.perCustomerLimit() != null
            && redeemed(account, stored) >= reward.perCustomerLimit()
        ? Unavailable.LIMIT_REACHED
        : null;
  }

  private static long redeemed(Account account, Stored<CatalogueReward> stored) {
    return account.tallies().of(PrizeGiver.tallyOf(stored.id())).orElse(0L);
  }

  /** While the coupon service is down the reward is sold, and owed. */
  private Set<String> deadCoupons(Stream<CatalogueReward> rewards) {
    return codes.knownToFail(rewards.map(CatalogueReward::gives), CodeIssue.Check::live);
  }

  private boolean isLive(CatalogueReward reward) {
    return reward.lifetime().isLive(clock.instant(), shop.zone());
  }

  private static ApiError unavailable(String message) {
    return new ApiError(400, "REWARD_UNAVAILABLE", message);
  }
}
