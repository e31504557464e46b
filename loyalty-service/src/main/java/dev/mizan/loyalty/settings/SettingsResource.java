package dev.mizan.loyalty.settings;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Exclusions;
import dev.mizan.data.admin.InUse;
import dev.mizan.data.admin.MisspeltExclusions;
import dev.mizan.data.admin.SettingResource;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.rates.LoyaltySettings;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Refuses;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.Currency;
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
    // Once nobody has a tier, a promotion that leaves it out is open to its former members.
    Set<String> gone = new TreeSet<>();
    before.tiers().forEach(tier -> gone.add(tier.name()));
    after.tiers().forEach(tier -> gone.remove(tier.name()));
    InUse.refuseIfAny(
        "The tier " + String.join(" or ", gone),
        exclusions.of(Exclusion.TIER, gone),
        "Change the conditions that leave it out first");
  }
}
