package dev.mizan.gifts.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.PromotionResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.GiftRule;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Warning;
import dev.mizan.gifts.stock.StockPools;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.usage.LimitUse;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/gifts")
@Tag(name = "Gifts")
public class GiftResource extends PromotionResource<GiftRule, GiftResource.Availability> {

  public record Availability(
      long availableStock,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<LimitUse> limitUsage) {}

  private final Holds holds;
  private final Shop shop;
  private final Clock clock;

  GiftResource(
      Admin admin,
      WriteWarnings writeWarnings,
      GiftRules rules,
      Holds holds,
      Shop shop,
      Clock clock) {
    super(admin, writeWarnings, rules.definitions(), Availability.class);
    this.holds = holds;
    this.shop = shop;
    this.clock = clock;
  }

  @Override
  protected Function<Stored<GiftRule>, Availability> extras(List<Stored<GiftRule>> page) {
    Function<Stored<GiftRule>, String> pool = rule -> StockPools.of(rule.value().gift());
    Function<String, Balance> balances = holds.balances(page.stream().map(pool).toList(), null);
    Function<Stored<GiftRule>, @Nullable List<LimitUse>> limits =
        LimitUse.of(page, holds, shop, clock.instant());
    return rule ->
        new Availability(balances.apply(pool.apply(rule)).available(), limits.apply(rule));
  }

  @Override
  protected List<Warning> ownWarnings(Shown<GiftRule, Availability> written) {
    return written.extras().availableStock() > 0
        ? List.of()
        : List.of(Warning.noStock("giftProductId"));
  }
}
