package dev.mizan.pricing.quote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.web.api.ApiError;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class QuoteSchedulerTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long HEAVY = QuoteScheduler.LIGHT + 1;

  private final QuoteScheduler scheduler = new QuoteScheduler(1);
  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
  private final List<String> priced = new CopyOnWriteArrayList<>();

  @AfterEach
  void stop() {
    gate.complete(true);
    scheduler.stop();
  }

  @Test
  void aLightQuoteIsPricedAtOnceWhileAHeavyOneRuns() {
    occupyThePool();

    assertThat(ask("light", QuoteScheduler.LIGHT)).isCompleted();
  }

  @Test
  void aHeavyQuoteLeavesTheEventLoopAndIsAnsweredOnIt() {
    Vertx vertx = Vertx.vertx();
    CompletableFuture<List<Boolean>> onTheLoop = new CompletableFuture<>();
    try {
      vertx.runOnContext(
          ignored ->
              scheduler
                  .run(HEAVY, Context::isOnEventLoopThread)
                  .subscribe()
                  .with(
                      pricing ->
                          onTheLoop.complete(List.of(pricing, Context.isOnEventLoopThread()))));

      assertThat(onTheLoop).succeedsWithin(PATIENCE).isEqualTo(List.of(false, true));
    } finally {
      vertx.close();
    }
  }

  @Test
  void theLighterOfThoseThatWaitGoFirst() {
    occupyThePool();
    CompletableFuture<Boolean> last = ask("heaviest", 100 * HEAVY);
    var unused = List.of(ask("heavier", 10 * HEAVY), ask("heavy", HEAVY));

    gate.complete(true);

    assertThat(last).succeedsWithin(PATIENCE);
    assertThat(priced).containsExactly("heavy", "heavier", "heaviest");
  }

  @Test
  void whenTooMuchWaitsTheHeaviestIsRefusedAndALighterOneGetsItsPlace() {
    occupyThePool();
    CompletableFuture<Boolean> first = ask("first", QuoteScheduler.MOST_STEPS_WAITING / 2);
    CompletableFuture<Boolean> second = ask("second", QuoteScheduler.MOST_STEPS_WAITING / 2);
    CompletableFuture<Boolean> lighter = ask("lighter", HEAVY);

    assertRefused(second, 429);
    gate.complete(true);
    assertThat(CompletableFuture.allOf(first, lighter)).succeedsWithin(PATIENCE);
    assertThat(priced).containsExactly("lighter", "first");
  }

  @Test
  void onlySoManyWait() {
    occupyThePool();
    for (int i = 0; i < QuoteScheduler.MOST_WAITING; i++) {
      assertThat(ask("waiting", HEAVY)).isNotDone();
    }

    assertRefused(ask("one more", HEAVY), 429);
  }

  @Test
  void aFailureReachesTheCallerAndThePoolGoesOn() {
    Uni<Boolean> failing =
        scheduler.run(
            HEAVY,
            () -> {
              throw ApiError.conflict("no");
            });

    assertRefused(failing.subscribeAsCompletionStage(), 409);
    assertThat(ask("next", HEAVY)).succeedsWithin(PATIENCE);
  }

  @Test
  void aCartPastTheLimitOfWorkIsTooLargeAndIsNeverPriced() {
    TestShop shop = new TestShop();
    for (int i = 0; i < 2_000; i++) {
      shop.line("p" + i, "10", 1).offer("{type:'DEAL', get:[{qty:1}], effect:{percentOff:1}}");
    }

    assertRefused(
        scheduler
            .price(shop.cart(), shop.facts(), () -> priced.add("it"))
            .subscribeAsCompletionStage(),
        413);
    assertThat(priced).isEmpty();
  }

  private void occupyThePool() {
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    scheduler.run(HEAVY, () -> begun.complete(true) && gate.join()).subscribe().with(done -> {});
    assertThat(begun).succeedsWithin(PATIENCE);
  }

  private CompletableFuture<Boolean> ask(String name, long steps) {
    return scheduler.run(steps, () -> priced.add(name)).subscribeAsCompletionStage();
  }

  private static void assertRefused(CompletableFuture<Boolean> answer, int status) {
    assertThat(answer)
        .failsWithin(PATIENCE)
        .withThrowableThat()
        .havingCause()
        .isInstanceOfSatisfying(
            ApiError.class, error -> assertThat(error.status()).isEqualTo(status));
  }
}
