package dev.mizan.pricing.throttle;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.data.store.StoreOpened;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.threads.Blocking;
import dev.mizan.web.threads.Poller;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Stops the guessing of codes. Only an unknown code touches the store. Every replica follows the
 * few who are blocked, so a good code costs two look-ups in memory.
 */
@Singleton
public final class Throttle implements StoreSetup {
  private static final int MOST_BLOCKED = 100_000;
  private static final Duration POLL_PAUSE = Duration.ofMillis(200);

  /** The last guess allowed is answered this late, so that by then every replica has the block. */
  private static final Duration SPREADING = POLL_PAUSE.multipliedBy(3);

  /** Allows for slow writes, and for clocks that differ. */
  private static final Duration OVERLAP = Duration.ofSeconds(10);

  private final GuessStore store;
  private final Clock clock;
  private final Cache<Guesser, Instant> blocked =
      Caffeine.newBuilder()
          .maximumSize(MOST_BLOCKED)
          .expireAfterWrite(Guesses.WINDOW.plus(OVERLAP))
          .build();
  private final Poller following = new Poller("throttle-follower", POLL_PAUSE, this::follow);

  private Instant followedAt = Instant.EPOCH;

  Throttle(MongoDatabase database, Clock clock) {
    this.store = new GuessStore(database);
    this.clock = clock;
  }

  /**
   * Gathers the facts for a cart with a code, or fails with a 429, whether the code is good or bad.
   */
  public Uni<Facts> guard(Guesser guesser, Cart cart, Supplier<Uni<Facts>> gather) {
    if (cart.codes().isEmpty()) {
      return gather.get();
    }
    return Uni.createFrom()
        .deferred(
            () -> {
              admit(guesser);
              return gather.get();
            })
        .call(
            facts -> {
              // Asked again, or a thousand guesses sent at once would all have passed the first
              // check.
              admit(guesser);
              List<CouponStatus> standing = Pipeline.standing(cart, facts, clock.instant());
              List<CouponCode> unknown =
                  IntStream.range(0, standing.size())
                      .filter(i -> standing.get(i) == CouponStatus.NOT_FOUND)
                      .mapToObj(cart.codes()::get)
                      .toList();
              return count(guesser, unknown);
            });
  }

  /** The same for gift cards, whose hashes stand in for their codes. */
  public Uni<CardQuery.Answer> guardCards(
      List<Guesser> guessers, List<String> hashes, Supplier<Uni<CardQuery.Answer>> ask) {
    if (hashes.isEmpty()) {
      return ask.get();
    }
    Uni<CardQuery.Answer> guarded =
        Uni.createFrom()
            .deferred(
                () -> {
                  guessers.forEach(this::admit);
                  return ask.get();
                });
    for (Guesser guesser : guessers) {
      guarded =
          guarded.call(
              answer -> {
                admit(guesser);
                return count(
                    guesser,
                    hashes.stream()
                        .filter(hash -> answer.withCodeHash(hash) == null)
                        .map(CouponCode::new)
                        .toList());
              });
    }
    return guarded;
  }

  private Uni<?> count(Guesser guesser, List<CouponCode> unknown) {
    return unknown.isEmpty()
        ? Uni.createFrom().voidItem()
        : Blocking.call(
                () -> unknown.stream().map(code -> miss(guesser, code)).toList().contains(true))
            .call(Throttle::delayIfLast);
  }

  @Override
  public void apply(MongoDatabase database) {
    store.createIndexes();
  }

  void admit(Guesser guesser) {
    Instant until = blocked.getIfPresent(guesser);
    if (until != null && clock.instant().isBefore(until)) {
      throw ApiError.rateLimited(
          "Too many unknown codes were tried; wait, or go on without a code",
          Duration.between(clock.instant(), until));
    }
  }

  /** Returns whether it was the last one allowed. */
  boolean miss(Guesser guesser, CouponCode code) {
    Instant now = clock.instant();
    GuessStore.Standing standing = store.count(guesser, code, now);
    boolean blocks = standing.guesses().blocks(now);
    if (blocks) {
      blocked.put(guesser, standing.guesses().blockedUntil());
    }
    if (!standing.counted()) {
      admit(guesser);
    }
    return blocks;
  }

  void follow() {
    Instant now = clock.instant();
    Instant unseen = followedAt.minus(OVERLAP).plus(Guesses.WINDOW);
    store.forEachBlockEndingAfter(unseen.isAfter(now) ? unseen : now, blocked::put);
    followedAt = now;
  }

  void start(@Observes StoreOpened event) {
    following.start();
  }

  void stop(@Observes ShutdownEvent event) {
    following.close();
  }

  @Scheduled(identity = "throttle-sweeper", every = "1m", concurrentExecution = SKIP)
  void sweep() {
    store.deleteUnchangedSince(clock.instant().minus(Guesses.WINDOW).minus(OVERLAP));
  }

  private static Uni<Void> delayIfLast(boolean last) {
    Uni<Void> now = Uni.createFrom().voidItem();
    return last ? now.onItem().delayIt().by(SPREADING) : now;
  }
}
