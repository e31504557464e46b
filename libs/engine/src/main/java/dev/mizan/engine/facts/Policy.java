package dev.mizan.engine.facts;

import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.money.VatRate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The shop's settings that bear on a price. */
public record Policy(
    VatRate vatRate,
    boolean vatIncluded,
    RuleSelection ruleSelection,
    @Nullable Integer maxGiftQuantity,
    ZoneId zone,
    Schedule.Day weekStartsOn) {
  public Policy withVat(VatRate rate, boolean included) {
    return new Policy(rate, included, ruleSelection, maxGiftQuantity, zone, weekStartsOn);
  }
}
