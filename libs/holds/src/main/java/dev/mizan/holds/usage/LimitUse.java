package dev.mizan.holds.usage;

import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.Limit;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Balance;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How much is taken of one of a promotion's {@code limits} that all customers share. */
public record LimitUse(
    Limit.Counts counts,
    Limit.@Nullable Period every,
    long max,
    @Schema(description = "By confirmed and unpaid orders, in the present period") long taken) {

  /** Reads those of a whole page at once. A promotion that has no shared limit gets null. */
  public static <P extends PromotionForm<?>> Function<Stored<P>, @Nullable List<LimitUse>> of(
      List<Stored<P>> page, Holds holds, Shop shop, Instant now) {
    Function<String, Balance> balances =
        holds.balances(
            page.stream()
                .flatMap(
                    stored ->
                        shared(stored)
                            .flatMap(
                                limit -> limit.sharedPools(stored.id(), now, shop.zone()).stream()))
                .toList(),
            null);
    return stored -> {
      List<LimitUse> uses =
          shared(stored)
              .map(
                  limit ->
                      new LimitUse(
                          limit.counts(),
                          limit.every(),
                          limit.max(),
                          limit.sharedPools(stored.id(), now, shop.zone()).stream()
                              .mapToLong(pool -> balances.apply(pool).taken())
                              .max()
                              .orElseThrow()))
              .toList();
      return uses.isEmpty() ? null : uses;
    };
  }

  public static boolean anyReached(@Nullable List<LimitUse> uses) {
    return uses != null && uses.stream().anyMatch(use -> use.taken() >= use.max());
  }

  private static Stream<Limit> shared(Stored<? extends PromotionForm<?>> stored) {
    return stored.value().clauses().limits().stream().filter(limit -> !limit.perCustomer());
  }
}
