package dev.mizan.pricing.lowest;

import dev.mizan.common.definition.Setting;
import dev.mizan.common.definition.Stored;
import dev.mizan.common.definition.Tenure;
import dev.mizan.common.facts.RuleHistory;
import dev.mizan.common.neighbour.Neighbours;
import dev.mizan.common.shop.Shop;
import dev.mizan.common.store.Blocking;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.pricing.pipeline.Article;
import dev.mizan.pricing.pipeline.Policy;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.settings.ShopSettings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the past of a product, of its price rules and of the settings. */
@Singleton
public final class LowestPrices {
  private record Policies(long version, NavigableMap<Instant, Policy> from) {}

  private final Catalogue catalogue;
  private final Settings settings;
  private final Neighbours neighbours;
  private final Shop shop;
  private volatile @Nullable Policies policies;

  LowestPrices(Catalogue catalogue, Settings settings, Neighbours neighbours, Shop shop) {
    this.catalogue = catalogue;
    this.settings = settings;
    this.neighbours = neighbours;
    this.shop = shop;
  }

  /** In minor units; empty only where the variant has just been taken off sale. */
  public Uni<OptionalLong> of(Article article, Currency currency, Instant now) {
    Instant since = now.minus(RuleHistory.REACH);
    return Blocking.call(() -> versionsOf(article.productId(), since))
        .chain(
            product ->
                neighbours
                    .promotions()
                    .post(RuleHistory.Query.PATH, query(article, product), RuleHistory.class)
                    .chain(
                        rules ->
                            Blocking.call(() -> lowest(article, currency, product, rules, now))));
  }

  private OptionalLong lowest(
      Article article,
      Currency currency,
      List<Tenure<Product>> product,
      RuleHistory rules,
      Instant now) {
    PriceTimeline timeline =
        new PriceTimeline(
            article,
            currency,
            product,
            rules.versions(),
            policies(now),
            catalogue.articles(),
            shop);
    return LowestPrice.of(timeline, now);
  }

  private List<Tenure<Product>> versionsOf(String productId, Instant since) {
    Stored<Product> stored = catalogue.products().snapshot().get(productId);
    return stored == null ? List.of() : catalogue.products().tenures(stored, since);
  }

  private static RuleHistory.Query query(Article article, List<Tenure<Product>> product) {
    return new RuleHistory.Query(
        article.variantId(),
        article.productId(),
        ever(product, Product::categoryId),
        ever(product, Product::brandId));
  }

  private static Set<String> ever(
      List<Tenure<Product>> product, Function<Product, @Nullable String> id) {
    return product.stream()
        .flatMap(version -> Stream.ofNullable(id.apply(version.value())))
        .collect(Collectors.toSet());
  }

  private NavigableMap<Instant, Policy> policies(Instant now) {
    Setting<ShopSettings> setting = settings.setting();
    long version = setting.current().version();
    Policies known = policies;
    if (known == null || known.version() != version) {
      NavigableMap<Instant, Policy> from = new TreeMap<>();
      from.put(Instant.MIN, setting.defaults().value().policy(shop));
      for (Tenure<ShopSettings> past :
          setting.definitions().tenures(Setting.ID, now.minus(RuleHistory.REACH))) {
        from.putIfAbsent(past.from(), past.value().policy(shop));
      }
      known = new Policies(version, from);
      policies = known;
    }
    return known.from();
  }
}
