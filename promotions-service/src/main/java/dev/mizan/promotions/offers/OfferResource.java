package dev.mizan.promotions.offers;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Position;
import dev.mizan.data.admin.PromotionResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.form.Offer;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Warning;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.BudgetUsage;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/offers")
@Tag(name = "Offers")
public class OfferResource extends PromotionResource<Offer, BudgetUsage> {
  private final Holds holds;
  private final Shop shop;
  private final Clock clock;

  OfferResource(
      Admin admin,
      WriteWarnings writeWarnings,
      Offers offers,
      Holds holds,
      Shop shop,
      Clock clock) {
    super(admin, writeWarnings, offers.definitions(), BudgetUsage.class);
    this.holds = holds;
    this.shop = shop;
    this.clock = clock;
  }

  @Override
  protected Function<Stored<Offer>, BudgetUsage> extras(List<Stored<Offer>> page) {
    return BudgetUsage.of(page, Offer::currency, holds, shop, clock.instant());
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Offer> stored) {
    Offer offer = stored.value();
    return Stream.of(
        offer.name(), offer.nameHe(), offer.nameAr(), Objects.toString(offer.couponCode(), ""));
  }

  @Override
  protected Position position(Stored<Offer> stored) {
    return Position.newestFirst(stored, stored.value().priority());
  }

  @Override
  protected List<Warning> ownWarnings(Shown<Offer, BudgetUsage> written) {
    GiftKey gift = written.stored().value().gift();
    return gift == null ? List.of() : writeWarnings.onStock("getProductId", gift);
  }
}
