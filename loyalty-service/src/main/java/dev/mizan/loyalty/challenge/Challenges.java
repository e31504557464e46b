package dev.mizan.loyalty.challenge;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.issuing.CodeIssuer;
import dev.mizan.loyalty.settings.Revisions;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which challenges are on offer. Ask {@link RateBook} first, which brings them up to date. */
@Singleton
@Startup
public final class Challenges {
  private final Definitions<Challenge> definitions;
  private final Shop shop;
  private final Clock clock;

  /** Kept here, since a quote must not wait for the coupon service. */
  private volatile Set<String> goneCoupons = Set.of();

  public Challenges(Registry registry, Shop shop, Clock clock) {
    this.definitions = registry.open(new Kind<>("challenge", Challenge.class));
    this.shop = shop;
    this.clock = clock;
  }

  public Definitions<Challenge> definitions() {
    return definitions;
  }

  public List<ChallengeTerms> live() {
    return definitions.snapshot().isEmpty() ? List.of() : those(this::isOnOffer);
  }

  /** As they were when an order was placed, however late its event has come. */
  public List<ChallengeTerms> forOrderPlacedAt(Instant placedAt) {
    return Revisions.allAt(definitions, placedAt, clock.instant()).entrySet().stream()
        .filter(each -> each.getValue().lifetime().isLive(placedAt, shop.zone()))
        .map(each -> each.getValue().terms(each.getKey(), shop.currency()))
        .toList();
  }

  public List<ChallengeTerms> notLive() {
    return those(challenge -> !isOnOffer(challenge));
  }

  /** Takes those whose coupon has been deleted off the offer. It blocks. */
  public void followCoupons(CodeIssuer codes) {
    Set<String> known = goneCoupons;
    Stream<Gives> prizes =
        definitions.snapshot().values().stream()
            .map(stored -> stored.value().gives())
            .filter(gives -> !gives.isACodeOf(known));
    // A deleted coupon never comes back, so it is asked about once.
    goneCoupons =
        Stream.concat(known.stream(), codes.knownToFail(prizes, CodeIssue.Check::exists).stream())
            .collect(Collectors.toUnmodifiableSet());
  }

  private boolean isOnOffer(Challenge challenge) {
    return challenge.lifetime().isLive(clock.instant(), shop.zone())
        && !challenge.gives().isACodeOf(goneCoupons);
  }

  private List<ChallengeTerms> those(Predicate<Challenge> wanted) {
    return definitions.snapshot().values().stream()
        .filter(stored -> wanted.test(stored.value()))
        .sorted(Comparator.comparing(Stored::id))
        .map(stored -> stored.value().terms(stored.id(), shop.currency()))
        .toList();
  }
}
