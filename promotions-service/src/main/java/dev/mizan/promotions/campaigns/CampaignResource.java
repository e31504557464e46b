package dev.mizan.promotions.campaigns;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Position;
import dev.mizan.data.admin.PromotionResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Campaign;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.BudgetUsage;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/v1/admin/campaigns")
@Tag(name = "Campaigns")
public class CampaignResource extends PromotionResource<Campaign, BudgetUsage> {
  private final Holds holds;
  private final Shop shop;
  private final Clock clock;

  CampaignResource(
      Admin admin,
      WriteWarnings writeWarnings,
      Campaigns campaigns,
      Holds holds,
      Shop shop,
      Clock clock) {
    super(admin, writeWarnings, campaigns.definitions(), BudgetUsage.class);
    this.holds = holds;
    this.shop = shop;
    this.clock = clock;
  }

  @Override
  protected Function<Stored<Campaign>, BudgetUsage> extras(List<Stored<Campaign>> page) {
    return BudgetUsage.of(page, Campaign::currency, holds, shop, clock.instant());
  }

  @Override
  protected Position position(Stored<Campaign> stored) {
    return Position.newestFirst(stored, stored.value().priority());
  }

  @Override
  protected List<Warning> ownWarnings(Shown<Campaign, BudgetUsage> written) {
    return Rivals.of(
        terms(written.stored()),
        definitions.snapshot().values().stream().map(this::terms),
        clock.instant());
  }

  private CampaignTerms terms(Stored<Campaign> stored) {
    return stored.value().terms(stored.id(), stored.createdAt(), shop);
  }
}
