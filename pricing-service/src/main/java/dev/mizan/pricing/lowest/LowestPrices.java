package dev.mizan.pricing.lowest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.mizan.contracts.facts.RuleHistory;
import dev.mizan.data.definition.Setting;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.definition.VersionInterval;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.pipeline.Work;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.settings.ShopSettings;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the past of a product, of its promotions and of the settings. That costs more the longer
 * the past is, so an answer is kept until one of them is edited, the price moves, or a minute has
 * passed.
 */
@Singleton
public final class LowestPrices {
  private record Policies(long version, NavigableMap<Instant, Policy> from) {}

  private static final Duration KEPT = Duration.ofMinutes(1);
  private static final int MOST_KEPT = 10_000;
  private static final int LINES_AT_ONCE = 8;

  /** Once a request has taken so many, it begins no further line. */
  private static final long MOST_STEPS = 4 * Work.MOST;

  private record Question(
      String variantId,
      Currency currency,
      AccountType account,
      long productVersion,
      long settingsVersion,
      long unitPrice) {}

  /**
   * @param revision of the promotions that it was worked out from
   * @param until when a promotion next starts or ends by the clock
   */
  private record Answer(OptionalLong lowest, long revision, Instant until, long steps) {}

  private final Cache<Question, Answer> answers =
      Caffeine.newBuilder()
          .maximumSize(MOST_KEPT)
          .expireAfterWrite(KEPT)
          .executor(Runnable::run)
          .build();
  private final Catalogue catalogue;
  private final Settings settings;
  private final ServiceClients services;
  private final Shop shop;
  private volatile @Nullable Policies policies;

  LowestPrices(Catalogue catalogue, Settings settings, ServiceClients services, Shop shop) {
    this.catalogue = catalogue;
    this.settings = settings;
    this.services = services;
    this.shop = shop;
  }

  /**
   * In minor units for each line, and empty only where a variant has just been taken off sale.
   *
   * @param account a wholesale price is compared with earlier wholesale prices
   * @param revision of the promotions that gave the quote
   */
  public Uni<List<OptionalLong>> of(Quote quote, AccountType account, long revision, Instant now) {
    OptionalLong[] lowest = new OptionalLong[quote.lines().size()];
    AtomicLong spent = new AtomicLong();
    return Multi.createFrom()
        .range(0, lowest.length)
        .onItem()
        .transformToUni(
            i ->
                of(quote.lines().get(i), quote.currency(), account, revision, now, spent)
                    .invoke(found -> lowest[i] = found))
        .merge(LINES_AT_ONCE)
        .collect()
        .last()
        .map(done -> List.of(lowest));
  }

  private Uni<OptionalLong> of(
      QuotedLine line,
      Currency currency,
      AccountType account,
      long revision,
      Instant now,
      AtomicLong spent) {
    Article article = line.article();
    Stored<Product> product = catalogue.products().snapshot().get(article.productId());
    if (product == null) {
      return Uni.createFrom().item(OptionalLong.empty());
    }
    Question question =
        new Question(
            article.variantId(),
            currency,
            account,
            product.version(),
            settings.setting().current().version(),
            line.unitPrice());
    Answer known = answers.getIfPresent(question);
    if (known != null && known.revision() >= revision && now.isBefore(known.until())) {
      return Uni.createFrom().item(known.lowest());
    }
    if (spent.get() > MOST_STEPS) {
      return Uni.createFrom()
          .failure(
              ApiError.tooLarge(
                  "The prior prices of so many items take too long to work out; send fewer items"));
    }
    return workOut(article, currency, account, product, now)
        .invoke(answer -> spent.addAndGet(answer.steps()))
        .invoke(answer -> answers.put(question, answer))
        .map(Answer::lowest);
  }

  private Uni<Answer> workOut(
      Article article,
      Currency currency,
      AccountType account,
      Stored<Product> stored,
      Instant now) {
    return Blocking.call(
            () -> catalogue.products().intervals(stored.id(), now.minus(RuleHistory.REACH)))
        .chain(
            product ->
                services
                    .promotions()
                    .post(RuleHistory.Query.PATH, query(article, product), RuleHistory.class)
                    .chain(
                        history ->
                            Blocking.call(
                                () -> {
                                  PriceTimeline timeline =
                                      new PriceTimeline(
                                          article,
                                          currency,
                                          account,
                                          product,
                                          history,
                                          policies(now),
                                          catalogue.articles(),
                                          shop);
                                  return new Answer(
                                      LowestPrice.of(timeline, now),
                                      history.revision(),
                                      timeline.nextChange(now),
                                      timeline.steps());
                                })));
  }

  /** A category has the parent that it has today, throughout. */
  private RuleHistory.Query query(Article article, List<VersionInterval<Product>> product) {
    Articles today = catalogue.articles();
    Set<String> categories =
        product.stream()
            .flatMap(
                version ->
                    version
                        .value()
                        .articles(article.productId(), shop)
                        .get(0)
                        .withAncestors(today::parentOf)
                        .categories()
                        .stream())
            .collect(Collectors.toSet());
    return new RuleHistory.Query(
        article.variantId(),
        article.productId(),
        categories,
        ever(product, Product::brandId),
        Levelled.CURRENT);
  }

  private static Set<String> ever(
      List<VersionInterval<Product>> product, Function<Product, @Nullable String> id) {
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
      for (VersionInterval<ShopSettings> past :
          setting.definitions().intervals(Setting.ID, now.minus(RuleHistory.REACH))) {
        from.putIfAbsent(past.from(), past.value().policy(shop));
      }
      known = new Policies(version, from);
      policies = known;
    }
    return known.from();
  }
}
