package dev.mizan.promotions.campaigns;

import dev.mizan.common.admin.Admin;
import dev.mizan.common.admin.Position;
import dev.mizan.common.admin.PromotionResource;
import dev.mizan.common.admin.Shown;
import dev.mizan.common.definition.Stored;
import dev.mizan.common.promotion.Campaign;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/v1/admin/campaigns")
@Tag(name = "Campaigns")
public class CampaignResource extends PromotionResource<Campaign, Shown.NoExtras> {

  CampaignResource(Admin admin, Campaigns campaigns) {
    super(admin, campaigns.definitions(), Shown.NoExtras.class);
  }

  @Override
  protected Function<Stored<Campaign>, Shown.NoExtras> extras(List<Stored<Campaign>> page) {
    return campaign -> new Shown.NoExtras();
  }

  @Override
  protected Position position(Stored<Campaign> stored) {
    return Position.newestFirst(stored, stored.value().priority());
  }
}
