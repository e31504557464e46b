package dev.mizan.pricing.lowest;

import dev.mizan.common.definition.Tenure;
import dev.mizan.common.facts.PromotionFacts;
import dev.mizan.common.facts.RuleHistory;
import dev.mizan.common.promotion.AccountType;
import dev.mizan.common.promotion.Lifetime;
import dev.mizan.common.promotion.RuleTerms;
import dev.mizan.common.shop.Shop;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.pricing.pipeline.Article;
import dev.mizan.pricing.pipeline.Articles;
import dev.mizan.pricing.pipeline.Cart;
import dev.mizan.pricing.pipeline.Facts;
import dev.mizan.pricing.pipeline.Line;
import dev.mizan.pricing.pipeline.Pipeline;
import dev.mizan.pricing.pipeline.Policy;
import dev.mizan.pricing.pipeline.QuotedLine;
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

/** The public retail price of one unit at any past instant, as the quote would have given it. */
final class PriceTimeline {
  private final String variantId;
  private final Currency currency;
  private final ZoneId zone;
  private final NavigableMap<Instant, Optional<Article>> articles = new TreeMap<>();
  private final NavigableMap<Instant, Policy> policies;
  private final List<RuleHistory.Version> rules;
  private final Articles catalogue;
  private final NavigableSet<Instant> edits = new TreeSet<>();
  private final Set<LocalTime> scheduleTimes = new HashSet<>();

  /**
   * @param product its versions, newest first
   * @param policies by the instant from which each held; the first holds from the beginning of time
   */
  PriceTimeline(
      Article article,
      Currency currency,
      List<Tenure<Product>> product,
      List<RuleHistory.Version> rules,
      NavigableMap<Instant, Policy> policies,
      Articles catalogue,
      Shop shop) {
    this.variantId = article.variantId();
    this.currency = currency;
    this.zone = shop.zone();
    this.rules = rules;
    this.policies = policies;
    this.catalogue = catalogue;
    for (Tenure<Product> version : product) {
      articles.putIfAbsent(
          version.from(), onSale(version.value().articles(article.productId(), shop)));
      if (version.until() != null) {
        articles.putIfAbsent(version.until(), Optional.empty());
      }
    }
    edits.addAll(articles.keySet());
    edits.addAll(policies.keySet());
    rules.forEach(this::noteEdges);
  }

  /** Empty while the variant was not on sale in the currency. */
  Optional<QuotedLine> at(Instant instant) {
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

  private Optional<Article> onSale(List<Article> variants) {
    return variants.stream()
        .filter(it -> it.variantId().equals(variantId))
        .filter(it -> it.active() && it.prices().containsKey(currency))
        .findAny();
  }

  private QuotedLine price(Article article, Instant instant) {
    List<RuleTerms> saved =
        rules.stream()
            .filter(rule -> !rule.from().isAfter(instant))
            .filter(rule -> rule.until() == null || rule.until().isAfter(instant))
            .map(RuleHistory.Version::terms)
            .toList();
    // When a rule's uses ran out is not recorded, so it counts throughout, which errs low.
    PromotionFacts promotions = new PromotionFacts(saved, List.of(), List.of(), Map.of());
    Policy policy = Objects.requireNonNull(policies.floorEntry(instant)).getValue();
    Line line =
        new Line(article, Objects.requireNonNull(article.prices().get(currency)).amount(), 1);
    Cart cart = new Cart(currency, List.of(line), null, AccountType.RETAIL, null, 0, true);
    return Pipeline.quote(cart, Facts.of(promotions, catalogue, policy), instant).lines().get(0);
  }

  private void noteEdges(RuleHistory.Version rule) {
    Lifetime lifetime = rule.terms().header().lifetime();
    Instant afterEnd = lifetime.endAt() == null ? null : lifetime.endAt().plusNanos(1);
    Stream.of(rule.from(), rule.until(), lifetime.startAt(), afterEnd)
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
