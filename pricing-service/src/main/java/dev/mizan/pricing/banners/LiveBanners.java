package dev.mizan.pricing.banners;

import dev.mizan.contracts.facts.BannerFacts;
import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.data.admin.Position;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.threads.Waiting;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the banners whose promotion is live. That costs more the more banners there are, so beyond
 * a few, all who ask within a second share one answer.
 */
@Singleton
final class LiveBanners {
  private static final int CODES_AT_ONCE = 8;
  private static final int FEW = 20;
  private static final Duration SHARED_FOR = Duration.ofSeconds(1);

  private final ServiceClients services;
  private final Shop shop;
  private final Clock clock;
  private final Uni<NavigableMap<Position, BannerFacts.Candidate>> shared;
  private volatile boolean many;

  LiveBanners(ServiceClients services, Shop shop, Clock clock) {
    this.services = services;
    this.shop = shop;
    this.clock = clock;
    shared = Uni.createFrom().deferred(this::find).memoize().forFixedDuration(SHARED_FOR);
  }

  Uni<NavigableMap<Position, BannerFacts.Candidate>> newestFirst() {
    return many ? Waiting.onOwnContext(shared) : find();
  }

  static Position position(BannerFacts.Candidate banner) {
    return new Position(0, banner.createdAt().toEpochMilli(), banner.id());
  }

  private Uni<NavigableMap<Position, BannerFacts.Candidate>> find() {
    return services
        .promotions()
        .get(BannerFacts.PATH, BannerFacts.class)
        .invoke(facts -> many = Math.max(facts.defined(), facts.banners().size()) > FEW)
        .onItem()
        .transformToMulti(facts -> Multi.createFrom().iterable(facts.banners()))
        .onItem()
        .transformToUni(banner -> isLive(banner).map(live -> live ? banner : null))
        .merge(CODES_AT_ONCE)
        .collect()
        .in(
            () -> new TreeMap<>(Position.ORDER),
            (live, banner) -> live.put(position(banner), banner));
  }

  /** One that is older advertised what stood behind the coupon. */
  private static boolean isNewer(BannerFacts.Candidate banner, @Nullable Instant freedAt) {
    return freedAt == null || banner.createdAt().isAfter(freedAt);
  }

  /** Where a coupon has the code, it decides, as it does for the rules that the code unlocks. */
  private Uni<Boolean> isLive(BannerFacts.Candidate banner) {
    CouponCode code = banner.couponCode();
    if (code == null) {
      return Uni.createFrom().item(true);
    }
    Instant now = clock.instant();
    return services
        .coupon()
        .post(FactsQuery.PATH, FactsQuery.ofCode(code, now), CouponFacts.class)
        .map(
            facts ->
                facts.coupon() == null
                    ? banner.codeUnlocksRule()
                        && !facts.usage().withheld()
                        && isNewer(banner, facts.usage().freedAt())
                    : facts.coupon().header().lifetime().isLive(now, shop.zone()));
  }
}
