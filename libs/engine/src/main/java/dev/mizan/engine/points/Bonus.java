package dev.mizan.engine.points;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.language.Expression;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bonus campaign offers: fixed points, a multiple of the order's cashback, or a code or
 * credit.
 *
 * @param points 0 for the other two
 * @param minOrderTotal in minor units, held against the goods that are kept
 * @param lines those of one order that {@code target} was found to narrow it to
 * @param gives a code or credit, and never points
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Bonus(
    String campaignId,
    long points,
    @Nullable BigDecimal multiplier,
    long minOrderTotal,
    @Nullable Integer perCustomerLimit,
    @Nullable Expression when,
    @Nullable Expression target,
    @Nullable List<Integer> lines,
    @Nullable Gives gives,
    @Nullable String name) {

  public Bonus(
      String campaignId,
      long points,
      @Nullable BigDecimal multiplier,
      long minOrderTotal,
      @Nullable Integer perCustomerLimit) {
    this(
        campaignId,
        points,
        multiplier,
        minOrderTotal,
        perCustomerLimit,
        null,
        null,
        null,
        null,
        null);
  }

  Bonus on(SoldCart cart) {
    return new Bonus(
        campaignId,
        points,
        multiplier,
        minOrderTotal,
        perCustomerLimit,
        null,
        null,
        cart.placesOf(target),
        gives,
        name);
  }
}
