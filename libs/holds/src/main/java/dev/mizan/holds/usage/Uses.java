package dev.mizan.holds.usage;

import dev.mizan.data.definition.Stored;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Balance;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How many orders have used a promotion. */
public record Uses(
    @Schema(description = "Confirmed orders that were not cancelled") long usedCount,
    @Schema(description = "Unpaid orders") long reservedCount) {

  public boolean reach(@Nullable Long limit) {
    return limit != null && usedCount + reservedCount >= limit;
  }

  /** Reads those of a whole page of promotions at once. */
  public static <P> Function<Stored<P>, Uses> of(List<Stored<P>> page, Holds holds) {
    Function<String, Balance> balances =
        holds.balances(
            page.stream().map(stored -> PromotionPools.uses(stored.id())).toList(), null);
    return stored -> {
      Balance balance = balances.apply(PromotionPools.uses(stored.id()));
      return new Uses(balance.used(), balance.reserved());
    };
  }
}
