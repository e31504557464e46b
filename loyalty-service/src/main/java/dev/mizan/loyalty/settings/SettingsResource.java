package dev.mizan.loyalty.settings;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Exclusions;
import dev.mizan.data.admin.InUse;
import dev.mizan.data.admin.MisspeltExclusions;
import dev.mizan.data.admin.SettingResource;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.Caseless;
import dev.mizan.loyalty.rates.LoyaltySettings;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Refuses;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.Currency;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/admin/loyalty/settings")
@Tag(name = "Loyalty settings")
@Singleton
@Refuses(InUse.REFUSAL)
@AdminRole(Roles.LOYALTY_WRITE)
public class SettingsResource extends SettingResource<LoyaltySettings, SettingsResource.Extras> {

  public record Extras(Currency currency) {}

  private final Exclusions exclusions;
  private final WriteWarnings checks;

  SettingsResource(
      Admin admin, RateBook rates, Shop shop, Exclusions exclusions, WriteWarnings checks) {
    super(admin, rates.setting(), new Extras(shop.currency()));
    this.exclusions = exclusions;
    this.checks = checks;
  }

  @Override
  protected void checkChange(LoyaltySettings before, LoyaltySettings after) {
    new MisspeltExclusions(
            fact -> Exclusion.of("earnOn", before.earnOn(), fact),
            fact -> Exclusion.of("earnOn", after.earnOn(), fact))
        .refuse(checks);
    refuseTiersThatDifferOnlyInCase(before, after);
    // Once nobody has a tier, a promotion that leaves it out is open to its former members.
    Set<String> gone = new TreeSet<>();
    before.tiers().forEach(tier -> gone.add(tier.name()));
    after.tiers().forEach(tier -> gone.removeIf(name -> Caseless.same(name, tier.name())));
    InUse.refuseIfAny(
        "The tier " + String.join(" or ", gone),
        exclusions.of(Exclusion.TIER, gone),
        "Change the conditions that leave it out first");
  }

  /** Not among the settings' own checks, since stored settings may have such a pair. */
  private static void refuseTiersThatDifferOnlyInCase(
      LoyaltySettings before, LoyaltySettings after) {
    if (before.tiers().equals(after.tiers())) {
      return;
    }
    Set<String> names = new HashSet<>();
    for (int i = 0; i < after.tiers().size(); i++) {
      if (!names.add(Caseless.fold(after.tiers().get(i).name()))) {
        throw new InvalidInput(
            "tiers[" + i + "].name", ProblemCode.REPEATED_ENTRY.of("is that of an earlier tier"));
      }
    }
  }
}
