package dev.mizan.loyalty.settings;

import dev.mizan.common.access.Roles;
import dev.mizan.common.admin.Admin;
import dev.mizan.common.admin.AdminRole;
import dev.mizan.common.admin.SettingResource;
import dev.mizan.common.shop.Shop;
import dev.mizan.loyalty.rates.LoyaltySettings;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/admin/loyalty/settings")
@Tag(name = "Loyalty settings")
@Singleton
@AdminRole(Roles.LOYALTY_WRITE)
public class SettingsResource extends SettingResource<LoyaltySettings, SettingsResource.Extras> {

  public record Extras(Currency currency) {}

  SettingsResource(Admin admin, RateBook rates, Shop shop) {
    super(admin, rates.setting(), new Extras(shop.currency()));
  }
}
