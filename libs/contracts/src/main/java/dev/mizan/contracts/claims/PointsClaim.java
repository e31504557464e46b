package dev.mizan.contracts.claims;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.contracts.cards.CardClaim;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points and the cards that an order pays with.
 *
 * @param cards in the order in which they pay; null for none
 */
public record PointsClaim(
    long points, @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<CardClaim> cards) {
  public PointsClaim(long points) {
    this(points, null);
  }
}
