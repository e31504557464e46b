package dev.mizan.loyalty.campaign;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminResource;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.Shown.NoExtras;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Warning;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.loyalty.issuing.GivesWarnings;
import dev.mizan.web.access.Roles;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/loyalty/campaigns")
@Tag(name = "Bonus campaigns")
@Singleton
@AdminRole(Roles.LOYALTY_WRITE)
public class BonusCampaignResource extends AdminResource<BonusCampaign, NoExtras> {

  private final GivesWarnings givesWarnings;
  private final CodeIssuer codes;

  BonusCampaignResource(
      Admin admin, BonusCampaigns campaigns, GivesWarnings givesWarnings, CodeIssuer codes) {
    super(admin, campaigns.definitions(), NoExtras.class);
    this.givesWarnings = givesWarnings;
    this.codes = codes;
  }

  @Override
  protected void checkAmongOthers(String id, BonusCampaign campaign) {
    if (campaign.isActive()) {
      codes.closeOwnCode(campaign.gives());
    }
  }

  @Override
  protected List<Warning> warnings(Shown<BonusCampaign, NoExtras> written) {
    BonusCampaign campaign = written.stored().value();
    List<Warning> warnings = new ArrayList<>(givesWarnings.on(campaign.gives()));
    warnings.addAll(givesWarnings.onTiers("tier", Stream.ofNullable(campaign.tier()).toList()));
    if (campaign.trigger().equals(BonusCampaign.TIER_REACHED) && campaign.tier() == null) {
      warnings.add(
          Warning.ignored(
              "trigger", "by itself without a tier, and only answers to an activity of that type"));
    }
    return warnings;
  }

  @Override
  protected Function<Stored<BonusCampaign>, NoExtras> extras(List<Stored<BonusCampaign>> page) {
    return stored -> new NoExtras();
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<BonusCampaign> stored) {
    return Stream.of(stored.value().name(), stored.value().trigger());
  }

  @Override
  protected boolean isActive(BonusCampaign campaign) {
    return campaign.isActive();
  }
}
