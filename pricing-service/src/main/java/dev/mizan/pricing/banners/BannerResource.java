package dev.mizan.pricing.banners;

import dev.mizan.common.admin.Position;
import dev.mizan.common.api.Listing;
import dev.mizan.common.api.PageQuery;
import dev.mizan.common.api.QueryOf;
import dev.mizan.common.facts.BannerFacts;
import dev.mizan.common.facts.CouponFacts;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.input.Binder;
import dev.mizan.common.neighbour.Neighbours;
import dev.mizan.common.promotion.Liveness;
import dev.mizan.common.shop.Shop;
import dev.mizan.common.text.CouponCode;
import dev.mizan.pricing.pipeline.Titles;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.time.Instant;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/banners")
@Tag(name = "Banners")
@Singleton
public final class BannerResource {
  private static final int CODES_AT_ONCE = 8;

  /** One of the last four fields names its promotion. */
  public record PublicBanner(
      String id,
      String title,
      String titleHe,
      String titleAr,
      @Nullable String imageUrl,
      @Nullable String linkUrl,
      @Nullable String ruleId,
      @Nullable String campaignId,
      @Nullable String offerId,
      @Nullable CouponCode couponCode) {}

  private final Neighbours neighbours;
  private final Binder binder;
  private final Shop shop;
  private final Clock clock;

  BannerResource(Neighbours neighbours, Binder binder, Shop shop, Clock clock) {
    this.neighbours = neighbours;
    this.binder = binder;
    this.shop = shop;
    this.clock = clock;
  }

  @GET
  @PermitAll
  @Operation(summary = "List the banners whose promotion is live, newest first")
  @QueryOf(PageQuery.class)
  public Uni<Listing<PublicBanner>> list(UriInfo uri) {
    PageQuery query = binder.query(uri.getQueryParameters(), PageQuery.class);
    return neighbours
        .promotions()
        .get(BannerFacts.PATH, BannerFacts.class)
        .onItem()
        .transformToMulti(facts -> Multi.createFrom().iterable(facts.banners()))
        .onItem()
        .transformToUni(banner -> isLive(banner).map(live -> live ? banner : null))
        .merge(CODES_AT_ONCE)
        .collect()
        .asList()
        .map(
            live ->
                Position.page(
                        live.stream(), BannerResource::position, query.cursor(), query.limit())
                    .map(BannerResource::show));
  }

  /** Where a coupon has the code, it decides, as it does for the rules that the code unlocks. */
  private Uni<Boolean> isLive(BannerFacts.Candidate banner) {
    CouponCode code = banner.couponCode();
    if (code == null) {
      return Uni.createFrom().item(true);
    }
    Instant now = clock.instant();
    FactsQuery query =
        new FactsQuery(now, Set.of(), Set.of(), Set.of(), Set.of(), code, null, null, null);
    return neighbours
        .coupon()
        .post(FactsQuery.PATH, query, CouponFacts.class)
        .map(
            facts ->
                facts.coupon() == null
                    ? banner.codeUnlocksRule()
                    : facts.coupon().header().lifetime().at(now, shop.zone()) == Liveness.LIVE);
  }

  private static Position position(BannerFacts.Candidate banner) {
    return new Position(0, banner.createdAt().toEpochMilli(), banner.id());
  }

  private static PublicBanner show(BannerFacts.Candidate banner) {
    Titles titles = Titles.of(banner.title(), banner.titleHe(), banner.titleAr(), "");
    return new PublicBanner(
        banner.id(),
        titles.title(),
        titles.titleHe(),
        titles.titleAr(),
        banner.imageUrl(),
        banner.linkUrl(),
        banner.ruleId(),
        banner.campaignId(),
        banner.offerId(),
        banner.couponCode());
  }
}
