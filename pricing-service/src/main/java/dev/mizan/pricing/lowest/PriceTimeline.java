package dev.mizan.pricing.lowest;

import dev.mizan.contracts.facts.RuleHistory;
import dev.mizan.data.definition.VersionInterval;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.pricing.catalogue.Product;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The public price of one unit at any past instant, as the quote would have given it. */
final class PriceTimeline {
  /** What one version of a promotion costs to fetch, or to test at one instant. */
  private static final int STEPS_A_VERSION = 25;

  private final String variantId;
  private final Currency currency;
  private final AccountType account;
  private final ZoneId zone;
  private final NavigableMap<Instant, Optional<Article>> articles = new TreeMap<>();
  private final NavigableMap<Instant, Policy> policies;
  private final RuleHistory promotions;
  private final Articles catalogue;
  private final NavigableSet<Instant> edits = new TreeSet<>();
  private final Set<LocalTime> scheduleTimes = new HashSet<>();
  private long steps;

  /**
   * @param product its versions, newest first
   * @param policies by the instant from which each held; the first holds from the beginning of time
   */
  PriceTimeline(
      Article article,
      Currency currency,
      AccountType account,
      List<VersionInterval<Product>> product,
      RuleHistory promotions,
      NavigableMap<Instant, Policy> policies,
      Articles catalogue,
      Shop shop) {
    this.variantId = article.variantId();
    this.currency = currency;
    this.account = account;
    this.zone = shop.zone();
    this.promotions = promotions;
    this.policies = policies;
    this.catalogue = catalogue;
    for (VersionInterval<Product> version : product) {
      articles.putIfAbsent(
          version.from(), onSale(version.value().articles(article.productId(), shop)));
      if (version.until() != null) {
        articles.putIfAbsent(version.until(), Optional.empty());
      }
    }
    edits.addAll(articles.keySet());
    edits.addAll(policies.keySet());
    promotions.versions().forEach(this::noteEdges);
    promotions.campaigns().forEach(this::noteEdges);
    promotions.offers().forEach(this::noteEdges);
  }

  /** Empty while the variant was not on sale in the currency. */
  Optional<PublicPrice> at(Instant instant) {
    Map.Entry<Instant, Optional<Article>> then = articles.floorEntry(instant);
    return then == null ? Optional.empty() : then.getValue().map(it -> price(it, instant));
  }

  /** The last instant up to this one at which the price may have changed. */
  Optional<Instant> lastChange(Instant instant) {
    if (articles.floorKey(instant) == null) {
      return Optional.empty();
    }
    return Stream.concat(Stream.ofNullable(edits.floor(instant)), scheduleEdges(instant))
        .filter(edge -> !edge.isAfter(instant))
        .max(Comparator.naturalOrder());
  }

  /** The first instant after this one at which the clock alone may change the price. */
  Instant nextChange(Instant instant) {
    return Stream.of(
            Stream.ofNullable(edits.higher(instant)),
            scheduleEdges(instant),
            scheduleEdges(instant.plus(Duration.ofDays(1))))
        .flatMap(edges -> edges)
        .filter(instant::isBefore)
        .min(Comparator.naturalOrder())
        .orElse(Instant.MAX);
  }

  /** The work so far, in the steps by which a quote's is counted. */
  long steps() {
    return steps;
  }

  private Optional<Article> onSale(List<Article> variants) {
    return variants.stream()
        .filter(it -> it.variantId().equals(variantId))
        .filter(it -> it.active() && it.prices().containsKey(currency))
        .findAny();
  }

  private PublicPrice price(Article article, Instant instant) {
    Policy policy = Objects.requireNonNull(policies.floorEntry(instant)).getValue();
    return PublicPrice.of(
        article,
        currency,
        account,
        new PromotionFacts(
            savedAt(instant, promotions.versions()),
            savedAt(instant, promotions.campaigns()),
            savedAt(instant, promotions.offers()),
            Map.of()),
        catalogue,
        policy,
        instant);
  }

  private <T extends Terms> List<T> savedAt(
      Instant instant, List<RuleHistory.Version<T>> versions) {
    List<T> saved =
        versions.stream()
            .filter(version -> version.stoodAt(instant))
            .map(RuleHistory.Version::terms)
            .toList();
    steps += versions.size() + (long) STEPS_A_VERSION * saved.size();
    return saved;
  }

  private void noteEdges(RuleHistory.Version<?> version) {
    steps += STEPS_A_VERSION;
    Lifetime lifetime = version.terms().header().lifetime();
    Instant afterEnd = lifetime.endAt() == null ? null : lifetime.endAt().plusNanos(1);
    Stream.of(version.from(), version.until(), lifetime.startAt(), afterEnd)
        .filter(Objects::nonNull)
        .forEach(edits::add);
    if (lifetime.schedule() != null) {
      scheduleTimes.add(lifetime.schedule().from());
      scheduleTimes.add(lifetime.schedule().to());
    }
  }

  /** Where the wall clock reached a schedule's time, that day or the day before, or jumped. */
  private Stream<Instant> scheduleEdges(Instant instant) {
    if (scheduleTimes.isEmpty()) {
      return Stream.empty();
    }
    LocalDate today = LocalDate.ofInstant(instant, zone);
    ZoneOffsetTransition jump = zone.getRules().previousTransition(instant.plusNanos(1));
    Stream<Instant> reached =
        Stream.of(today, today.minusDays(1))
            .flatMap(day -> scheduleTimes.stream().map(time -> day.atTime(time).atZone(zone)))
            .flatMap(wall -> Stream.of(wall, wall.withLaterOffsetAtOverlap()))
            .map(ZonedDateTime::toInstant);
    return Stream.concat(reached, Stream.ofNullable(jump).map(ZoneOffsetTransition::getInstant));
  }
}
