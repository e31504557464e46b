package dev.mizan.loyalty.campaign;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminResource;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.MisspeltExclusions;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.Shown.NoExtras;
import dev.mizan.data.admin.TierCheck;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Exclusion;
import dev.mizan.engine.form.Reference;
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
  private final WriteWarnings writeWarnings;
  private final CodeIssuer codes;

  BonusCampaignResource(
      Admin admin,
      BonusCampaigns campaigns,
      GivesWarnings givesWarnings,
      WriteWarnings writeWarnings,
      CodeIssuer codes) {
    super(admin, campaigns.definitions(), NoExtras.class);
    this.givesWarnings = givesWarnings;
    this.writeWarnings = writeWarnings;
    this.codes = codes;
  }

  @Override
  protected void checkAmongOthers(String id, BonusCampaign campaign) {
    Stored<BonusCampaign> before = definitions.snapshot().get(id);
    givesWarnings
        .tiers()
        .refuse(before == null ? TierCheck.Named.NONE : tiersOf(before.value()), tiersOf(campaign));
    new MisspeltExclusions(
            fact -> before == null ? List.of() : exclusions(before.value(), fact),
            fact -> exclusions(campaign, fact))
        .refuse(writeWarnings);
    if (campaign.isActive()) {
      codes.closeOwnCode(campaign.gives());
    }
  }

  @Override
  protected List<Warning> warnings(Shown<BonusCampaign, NoExtras> written) {
    BonusCampaign campaign = written.stored().value();
    List<Warning> warnings = new ArrayList<>(givesWarnings.on(campaign.gives()));
    warnings.addAll(givesWarnings.tiers().warnings(tiersOf(campaign)));
    warnings.addAll(writeWarnings.onReferences(references(campaign)));
    if (campaign.trigger().equals(BonusCampaign.TIER_REACHED) && campaign.tier() == null) {
      warnings.add(
          Warning.ignored(
              "trigger", "by itself without a tier, and only answers to an activity of that type"));
    }
    return warnings;
  }

  private static List<Reference> references(BonusCampaign campaign) {
    return Stream.of(
            List.of(Reference.to("tier", Reference.Type.TIER, campaign.tier())),
            Reference.in("when", campaign.when()),
            Reference.in("target", campaign.target()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Exclusion> exclusions(BonusCampaign campaign, String fact) {
    return Stream.concat(
            Exclusion.of("when", campaign.when(), fact).stream(),
            Exclusion.of("target", campaign.target(), fact).stream())
        .toList();
  }

  private static TierCheck.Named tiersOf(BonusCampaign campaign) {
    return TierCheck.Named.of(references(campaign), exclusions(campaign, Exclusion.TIER));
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
