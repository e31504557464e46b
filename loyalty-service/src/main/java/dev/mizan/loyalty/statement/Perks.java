package dev.mizan.loyalty.statement;

import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.challenge.Challenges;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.reward.RewardShop;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Account;
import dev.mizan.loyalty.wallet.Archive;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A customer's rewards and challenges, for their own routes and for a shop's server alike. */
@Singleton
public record Perks(
    RewardShop rewards,
    Challenges challenges,
    Wallets wallets,
    Archive archive,
    RateBook rates,
    Idempotency idempotency,
    Shop shop) {

  public record PrizeView(
      String id,
      Prize.PrizeSource source,
      String sourceId,
      @Nullable String name,
      Prize.PrizeState state,
      @Schema(description = "What it cost") long points,
      Gives gives,
      @Schema(description = "The personal code, once it is given") @Nullable String code,
      @Nullable Instant endsAt,
      Instant at) {
    static PrizeView of(Prize prize) {
      return of(prize, false);
    }

    static PrizeView of(Prize prize, boolean takenBack) {
      return new PrizeView(
          prize.id(),
          prize.source(),
          prize.sourceId(),
          prize.name(),
          takenBack && prize.state() == Prize.PrizeState.GIVEN
              ? Prize.PrizeState.TAKEN_BACK
              : prize.state(),
          prize.pointsUsed(),
          prize.gives(),
          prize.code(),
          prize.endsAt(),
          prize.at());
    }
  }

  /** For one that counts spend, the progress and the goal are amounts. */
  public record ChallengeView(
      String id,
      String name,
      String nameHe,
      String nameAr,
      ChallengeTerms.Counted counts,
      boolean repeats,
      Gives gives,
      @Schema(description = "Toward the next goal") BigDecimal progress,
      BigDecimal goal,
      @Schema(description = "How many rewards it has given") long completed,
      @Schema(description = "How many wait for their orders' delivery or return window")
          long pending) {}

  private record Before(String id) {}

  /** It leaves the key open, so that a retry is told how the reward ended. */
  private static final class StillOwed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Prize prize;

    StillOwed(Prize prize) {
      super(null, null, false, false);
      this.prize = prize;
    }
  }

  RestResponse<Ok<PrizeView>> redeem(
      @Nullable String key, String caller, String customerId, String rewardId) {
    try {
      return RestResponse.status(
          Response.Status.CREATED,
          idempotency.once(
              new KeyedRequest(
                  key, caller, "POST /customer/rewards/redeem", List.of(customerId, rewardId)),
              201,
              operation -> {
                Prize prize = rewards.redeem(operation.id(), customerId, rewardId);
                if (prize.state() == Prize.PrizeState.OWED) {
                  throw new StillOwed(prize);
                }
                return Ok.of(PrizeView.of(prize));
              }));
    } catch (StillOwed owed) {
      return RestResponse.status(Response.Status.ACCEPTED, Ok.of(PrizeView.of(owed.prize)));
    }
  }

  Listing<PrizeView> history(String customerId, PageQuery page) {
    List<Prize> prizes =
        archive.prizes(
            customerId,
            page.cursor() == null ? null : Cursor.read(page.cursor(), Before.class).id(),
            page.limit() + 1);
    Set<String> takenBack = archive.takenBack(customerId, prizes);
    return Listing.cut(prizes, page.limit(), prize -> new Before(prize.id()))
        .map(prize -> PrizeView.of(prize, takenBack.contains(prize.id())));
  }

  /** The live ones, and those that are over but still owe the customer a reward. */
  Listing<ChallengeView> challengesOf(String customerId) {
    rates.current();
    challenges.followCoupons(rewards.codes());
    List<ChallengeTerms> live = challenges.live();
    List<ChallengeTerms> others = challenges.notLive();
    return Listing.of(
        wallets.look(
            customerId,
            account ->
                Stream.concat(
                        live.stream().map(terms -> view(terms, account)),
                        others.stream()
                            .map(terms -> view(terms, account))
                            .filter(view -> view.pending() > 0))
                    .toList()),
        null);
  }

  private ChallengeView view(ChallengeTerms terms, Account account) {
    ChallengeProgress progress = account.challenges().of(terms.id());
    return new ChallengeView(
        terms.id(),
        terms.names().title(),
        terms.names().titleHe(),
        terms.names().titleAr(),
        terms.counts(),
        terms.repeats(),
        terms.gives(),
        terms.shown(progress.progress(terms), shop.currency()),
        terms.shown(terms.goal(), shop.currency()),
        progress.completed(),
        progress.pending(terms));
  }
}
