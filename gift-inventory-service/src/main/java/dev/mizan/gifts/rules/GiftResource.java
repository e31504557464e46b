package dev.mizan.gifts.rules;

import dev.mizan.common.admin.Admin;
import dev.mizan.common.admin.PromotionResource;
import dev.mizan.common.admin.Shown;
import dev.mizan.common.definition.Stored;
import dev.mizan.common.promotion.GiftRule;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/v1/admin/gifts")
@Tag(name = "Gifts")
public class GiftResource extends PromotionResource<GiftRule, Shown.NoExtras> {

  GiftResource(Admin admin, GiftRules rules) {
    super(admin, rules.definitions(), Shown.NoExtras.class);
  }

  @Override
  protected Function<Stored<GiftRule>, Shown.NoExtras> extras(List<Stored<GiftRule>> page) {
    return rule -> new Shown.NoExtras();
  }
}
