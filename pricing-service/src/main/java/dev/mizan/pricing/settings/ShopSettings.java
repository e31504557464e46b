package dev.mizan.pricing.settings;

import dev.mizan.common.access.Caller;
import dev.mizan.common.input.Body;
import dev.mizan.common.input.Default;
import dev.mizan.common.input.Problems;
import dev.mizan.common.promotion.AccountType;
import dev.mizan.common.shop.Shop;
import dev.mizan.common.time.Span;
import dev.mizan.pricing.pipeline.Policy;
import dev.mizan.pricing.pipeline.RuleSelection;
import dev.mizan.pricing.pipeline.VatRate;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a shop may change while it runs. */
public record ShopSettings(
    @Schema(description = "A fraction: 0.18 is 18%") @Default("0.18") BigDecimal vatRate,
    @Default("true") boolean vatIncludedInPrices,
    @Schema(description = "What is compared first among the price rules that match a line")
        @Default("\"saving\"")
        RuleSelection ruleSelection,
    @Schema(description = "How long an unpaid order keeps its holds") @Default("\"PT30M\"")
        Span holdTtl,
    @Schema(description = "When false, only wholesale tokens are shown wholesale prices")
        @Default("true")
        boolean publicWholesalePrices)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    problems.attempt("vatRate", () -> VatRate.of(vatRate));
    if (holdTtl.after(Instant.EPOCH, shop.zone()).getEpochSecond() < 1) {
      problems.add("holdTtl", "must be at least one second");
    }
  }

  public Policy policy(Shop shop) {
    return new Policy(VatRate.of(vatRate), vatIncludedInPrices, ruleSelection, shop.zone());
  }

  public boolean showsWholesaleTo(Optional<Caller> visitor) {
    return publicWholesalePrices
        || visitor.filter(caller -> caller.accountType() == AccountType.WHOLESALE).isPresent();
  }
}
