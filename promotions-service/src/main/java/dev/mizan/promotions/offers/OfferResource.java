package dev.mizan.promotions.offers;

import dev.mizan.common.admin.Admin;
import dev.mizan.common.admin.Position;
import dev.mizan.common.admin.PromotionResource;
import dev.mizan.common.admin.Shown;
import dev.mizan.common.definition.Stored;
import dev.mizan.common.promotion.Offer;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/offers")
@Tag(name = "Offers")
public class OfferResource extends PromotionResource<Offer, Shown.NoExtras> {

  OfferResource(Admin admin, Offers offers) {
    super(admin, offers.definitions(), Shown.NoExtras.class);
  }

  @Override
  protected Function<Stored<Offer>, Shown.NoExtras> extras(List<Stored<Offer>> page) {
    return offer -> new Shown.NoExtras();
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Offer> stored) {
    Offer offer = stored.value();
    return Stream.of(offer.name(), offer.nameHe(), offer.nameAr());
  }

  @Override
  protected Position position(Stored<Offer> stored) {
    return Position.newestFirst(stored, stored.value().priority());
  }
}
