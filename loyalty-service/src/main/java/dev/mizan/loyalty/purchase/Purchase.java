package dev.mizan.loyalty.purchase;

import dev.mizan.loyalty.cost.Share;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One order as the wallet knows it.
 *
 * @param orderVersion of the latest event that was applied, or -1
 * @param terms null until an event has arrived
 * @param sale null unless the order was confirmed
 * @param shares what has been posted for each seller so far
 * @param steps by the id of their challenge
 */
public record Purchase(
    String orderId,
    long orderVersion,
    Redemption redemption,
    @Nullable OrderTerms terms,
    @Nullable Sale sale,
    Reward reward,
    List<Share> shares,
    Map<String, ChallengeBook.Step> steps) {

  /** It may have been stored without steps. */
  public Purchase {
    steps = Objects.requireNonNullElse(steps, Map.of());
  }

  static Purchase unheardOf(String orderId) {
    return new Purchase(orderId, -1, Redemption.NONE, null, null, Reward.NONE, List.of(), Map.of());
  }

  Purchase with(Redemption other) {
    return new Purchase(orderId, orderVersion, other, terms, sale, reward, shares, steps);
  }

  Purchase with(Reward other, Map<String, ChallengeBook.Step> counted) {
    return new Purchase(orderId, orderVersion, redemption, terms, sale, other, shares, counted);
  }
}
