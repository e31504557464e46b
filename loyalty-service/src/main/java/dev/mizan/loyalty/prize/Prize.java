package dev.mizan.loyalty.prize;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.paging.Dated;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a customer has earned, or bought with points.
 *
 * @param id unique across wallets. It is also the key under which its code or its credit is made
 * @param name of its source
 * @param paid null for one that was earned
 */
public record Prize(
    String id,
    PrizeSource source,
    String sourceId,
    @Nullable String name,
    Gives gives,
    PrizeState state,
    @Nullable Paid paid,
    @Nullable String code,
    @Nullable Instant endsAt,
    Instant at) {
  public enum PrizeSource {
    @JsonProperty("reward")
    REWARD,
    @JsonProperty("challenge")
    CHALLENGE,
    @JsonProperty("campaign")
    CAMPAIGN
  }

  public enum PrizeState {
    @JsonProperty("owed")
    OWED,
    @JsonProperty("given")
    GIVEN,
    /** Its coupon was gone. Any points have gone back. */
    @JsonProperty("failed")
    FAILED,
    /** Only ever shown: the prize's own record stays as given, beside its {@link EarnedPrize}. */
    @JsonProperty("taken_back")
    TAKEN_BACK
  }

  /**
   * @param portions the parts of lots that paid, for as long as they may have to go back
   * @param stockHold the hold on the reward's stock that it was bought under
   */
  public record Paid(long points, List<Dated> portions, String stockHold) {}

  /** What it has cost, for good or for now. */
  public long pointsUsed() {
    return paid == null || state == PrizeState.FAILED ? 0 : paid.points();
  }

  Prize ended(PrizeState end, @Nullable String givenCode, @Nullable Instant codeEnd) {
    return new Prize(
        id,
        source,
        sourceId,
        name,
        gives,
        end,
        paid == null ? null : new Paid(paid.points(), List.of(), paid.stockHold()),
        givenCode,
        codeEnd,
        at);
  }
}
