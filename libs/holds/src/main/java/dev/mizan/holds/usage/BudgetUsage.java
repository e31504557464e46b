package dev.mizan.holds.usage;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.input.Shop;
import dev.mizan.holds.ledger.Holds;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What is shown beside a campaign or an offer. */
public record BudgetUsage(
    @Schema(description = "Given to confirmed orders that were not cancelled") BigDecimal spent,
    @Schema(description = "Promised to unpaid orders") BigDecimal reserved,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<LimitUse> limitUsage) {

  public static <P extends PromotionForm<?>> Function<Stored<P>, BudgetUsage> of(
      List<Stored<P>> page,
      Function<P, @Nullable Currency> currency,
      Holds holds,
      Shop shop,
      Instant now) {
    Function<Stored<P>, Spending> spending = Spending.of(page, currency, holds, shop);
    Function<Stored<P>, @Nullable List<LimitUse>> limits = LimitUse.of(page, holds, shop, now);
    return stored -> {
      Spending money = spending.apply(stored);
      return new BudgetUsage(money.spent(), money.reserved(), limits.apply(stored));
    };
  }
}
