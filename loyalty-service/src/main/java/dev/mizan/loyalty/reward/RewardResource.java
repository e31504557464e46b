package dev.mizan.loyalty.reward;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.AdminResource;
import dev.mizan.data.admin.AdminRole;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.TierCheck;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Warning;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.loyalty.issuing.GivesWarnings;
import dev.mizan.web.access.Roles;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/loyalty/rewards")
@Tag(name = "Rewards")
@Singleton
@AdminRole(Roles.LOYALTY_WRITE)
public class RewardResource extends AdminResource<CatalogueReward, RewardResource.Redeemed> {
  public record Redeemed(
      @Schema(description = "With those that are under way") long redeemedCount) {}

  private final RewardStock stock;
  private final GivesWarnings givesWarnings;
  private final CodeIssuer codes;

  RewardResource(
      Admin admin,
      RewardCatalogue catalogue,
      RewardStock stock,
      GivesWarnings givesWarnings,
      CodeIssuer codes) {
    super(admin, catalogue.definitions(), Redeemed.class);
    this.stock = stock;
    this.givesWarnings = givesWarnings;
    this.codes = codes;
  }

  @Override
  protected Function<Stored<CatalogueReward>, Redeemed> extras(List<Stored<CatalogueReward>> page) {
    Map<String, Long> taken = stock.taken(page.stream().map(Stored::id).toList());
    return stored -> new Redeemed(taken.getOrDefault(stored.id(), 0L));
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<CatalogueReward> stored) {
    return Stream.of(stored.value().name(), stored.value().nameHe(), stored.value().nameAr());
  }

  @Override
  protected boolean isActive(CatalogueReward reward) {
    return reward.isActive();
  }

  @Override
  protected void checkAmongOthers(String id, CatalogueReward reward) {
    Stored<CatalogueReward> before = definitions.snapshot().get(id);
    givesWarnings
        .tiers()
        .refuse(before == null ? TierCheck.Named.NONE : tiersOf(before.value()), tiersOf(reward));
    if (reward.isActive()) {
      codes.closeOwnCode(reward.gives());
    }
  }

  private static TierCheck.Named tiersOf(CatalogueReward reward) {
    return TierCheck.Named.of(
        List.of(new Reference("tiers", Reference.Type.TIER, reward.tiers())), List.of());
  }

  @Override
  protected List<Warning> warnings(Shown<CatalogueReward, Redeemed> written) {
    CatalogueReward reward = written.stored().value();
    return Stream.concat(
            givesWarnings.on(reward.gives()).stream(),
            givesWarnings.tiers().warnings(tiersOf(reward)).stream())
        .toList();
  }
}
