package dev.mizan.pricing.settings;

import dev.mizan.common.access.Roles;
import dev.mizan.common.admin.Admin;
import dev.mizan.common.admin.AdminRole;
import dev.mizan.common.admin.SettingResource;
import dev.mizan.common.shop.Shop;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/admin/settings")
@Tag(name = "Settings")
@Singleton
@AdminRole(Roles.CATALOG_WRITE)
public final class SettingsResource
    extends SettingResource<ShopSettings, SettingsResource.Deployment> {

  /** Set in the environment, and only shown here. */
  public record Deployment(Currency currency, String timeZone) {}

  SettingsResource(Admin admin, Settings settings, Shop shop) {
    super(admin, settings.setting(), new Deployment(shop.currency(), shop.zone().getId()));
  }
}
