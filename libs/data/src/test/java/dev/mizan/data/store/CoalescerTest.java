package dev.mizan.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoalescerTest {
  private final List<List<Integer>> trips = new CopyOnWriteArrayList<>();

  @Test
  void everyCallerGetsItsOwnAnswerFromOneTripAndTripsAreShared() {
    Coalescer<Integer, Integer> doubling =
        new Coalescer<>(
            asked -> {
              trips.add(asked);
              LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
              return asked.stream().map(number -> 2 * number).toList();
            });

    List<CompletableFuture<Integer>> answers =
        IntStream.range(0, 300)
            .mapToObj(number -> onItsOwnThread(() -> doubling.call(number)))
            .toList();

    assertThat(answers)
        .map(CompletableFuture::join)
        .isEqualTo(IntStream.range(0, 300).mapToObj(number -> 2 * number).toList());
    assertThat(trips.stream().flatMap(List::stream)).hasSize(300).doesNotHaveDuplicates();
    assertThat(trips).hasSizeLessThan(300);
  }

  @Test
  void aFailureReachesItsCallerAndTheNextTripIsMade() {
    Coalescer<Integer, Integer> dividing = new Coalescer<>(asked -> List.of(6 / asked.get(0)));

    assertThatThrownBy(() -> dividing.call(0)).isInstanceOf(ArithmeticException.class);
    assertThat(dividing.call(2)).isEqualTo(3);
  }

  @Test
  void aTripThatHangsIsOvertaken() {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<Void> thaw = new CompletableFuture<>();
    Coalescer<Integer, Integer> echo =
        new Coalescer<>(
            asked -> {
              if (begun.complete(null)) {
                thaw.join();
              }
              return asked;
            });
    CompletableFuture<Integer> hanging = onItsOwnThread(() -> echo.call(1));
    begun.join();

    assertThat(onItsOwnThread(() -> echo.call(2)).orTimeout(1, TimeUnit.MINUTES).join())
        .isEqualTo(2);
    thaw.complete(null);
    assertThat(hanging.join()).isEqualTo(1);
  }

  @Test
  void aStoreThatIsSlowThroughoutGetsOneTripAtATime() {
    AtomicInteger underWay = new AtomicInteger();
    List<Integer> met = new CopyOnWriteArrayList<>();
    Coalescer<Integer, Integer> slow =
        new Coalescer<>(
            asked -> {
              met.add(underWay.getAndIncrement());
              Wait.pause(Duration.ofMillis(1200));
              underWay.decrementAndGet();
              return asked;
            });
    slow.call(0);

    CompletableFuture<Integer> first = onItsOwnThread(() -> slow.call(1));
    Wait.until("its trip has begun", () -> met.size() == 2);
    assertThat(slow.call(2)).isEqualTo(2);

    assertThat(first.join()).isEqualTo(1);
    assertThat(met).containsExactly(0, 0, 0);
  }

  @Test
  void aRequestThatSpoilsASharedTripFailsOnlyItsOwnCaller() {
    Coalescer<Integer, Integer> dividing =
        new Coalescer<>(
            asked -> {
              trips.add(asked);
              Wait.pause(Duration.ofMillis(20));
              return asked.stream().map(number -> 6 / (number % 2)).toList();
            });

    List<CompletableFuture<Integer>> answers =
        IntStream.range(0, 100)
            .mapToObj(number -> onItsOwnThread(() -> dividing.call(number)).exceptionally(e -> 0))
            .toList();

    assertThat(answers)
        .map(CompletableFuture::join)
        .isEqualTo(IntStream.range(0, 100).mapToObj(number -> 6 * (number % 2)).toList());
    assertThat(trips).anyMatch(trip -> trip.size() > 1);
  }

  private static <T> CompletableFuture<T> onItsOwnThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }
}
