package dev.mizan.pricing.throttle;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.engine.TestShop;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.api.ApiError;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
  private static final Guesser DANA = Guesser.customer("dana");

  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final Throttle one = new Throttle(database, clock);
  private final Throttle other = new Throttle(database, clock);

  private static boolean passes(Throttle replica, Guesser guesser, String code) {
    TestShop shop =
        new TestShop().line("mug", "10", 1).coupon("{code:'GOOD', type:'percent', value:10}");
    if (code != null) {
      shop.enter(code);
    }
    try {
      replica
          .guard(guesser, shop.cart(), () -> Uni.createFrom().item(shop.facts()))
          .await()
          .indefinitely();
      return true;
    } catch (ApiError refused) {
      assertThat(refused.status()).isEqualTo(429);
      return false;
    }
  }

  private void guess(int from, int to) {
    IntStream.range(from, to)
        .forEach(n -> assertThat(passes(n % 2 == 0 ? one : other, DANA, "BAD" + n)).isTrue());
  }

  @Test
  void twentyUnknownCodesOverAllReplicasBlockAnyCodeForAMinute() {
    guess(0, 20);
    one.follow();
    assertThat(List.of(one, other))
        .noneMatch(replica -> passes(replica, DANA, "GOOD") || passes(replica, DANA, "BAD0"));
    assertThat(passes(one, DANA, null)).isTrue();
    assertThat(passes(one, Guesser.customer("omar"), "GOOD")).isTrue();

    clock.advance(Duration.ofSeconds(59));
    assertThat(passes(one, DANA, "GOOD")).isFalse();
    clock.advance(Duration.ofSeconds(1));
    assertThat(passes(one, DANA, "BAD")).isTrue();
    assertThat(passes(one, DANA, "GOOD")).isTrue();
  }

  @Test
  void aShopsGuestsShareTwoHundredUnknownCodes() {
    Guesser client = Guesser.client("shop");
    IntStream.range(0, 200).forEach(n -> assertThat(passes(one, client, "BAD" + n)).isTrue());

    assertThat(passes(one, client, "GOOD")).isFalse();
    assertThat(passes(one, client, null)).isTrue();
    assertThat(passes(one, Guesser.client("other"), "GOOD")).isTrue();
  }

  @Test
  void oneMistypedCodeCountsOnceHoweverOftenItIsSent() {
    guess(0, 19);
    guess(0, 19);
    assertThat(passes(other, DANA, "GOOD")).isTrue();
  }

  @Test
  void guessesOlderThanAMinuteAreForgotten() {
    guess(0, 19);
    clock.advance(Guesses.WINDOW);
    guess(19, 38);
    assertThat(passes(other, DANA, "GOOD")).isTrue();
  }

  @Test
  void ofManyGuessesAtOnceAtMostTwentyAreAnswered() {
    List<CompletableFuture<Boolean>> racing =
        IntStream.range(0, 50)
            .mapToObj(
                n ->
                    CompletableFuture.supplyAsync(
                        () -> passes(n % 2 == 0 ? one : other, DANA, "BAD" + n),
                        task -> new Thread(task).start()))
            .toList();
    assertThat(racing.stream().filter(CompletableFuture::join).count()).isBetween(1L, 20L);
    assertThat(database.getCollection("guesses", Guesses.class).find().first().misses())
        .hasSize(20);
  }

  @Test
  void aGoodCodeWritesNothing() {
    assertThat(passes(one, DANA, "GOOD")).isTrue();
    assertThat(database.getCollection("guesses").countDocuments()).isZero();
  }

  @Test
  void aVisitorIsTheAddressThatTheTrustedProxySaw() {
    assertThat(Visitors.of(List.of("2001:db8:4a2f::1"), "10.0.0.1", 1).key())
        .isEqualTo("address/20010db84a2f0000");
    assertThat(Visitors.of(List.of(), "2001:db8:0:1:0:0:0:2", 0).key())
        .isEqualTo("address/20010db800000001");
    Guesser seen = Visitors.of(List.of(), "203.0.113.7", 0);
    assertThat(Visitors.of(List.of("198.51.100.1, 203.0.113.7"), "10.0.0.1", 1)).isEqualTo(seen);
    assertThat(Visitors.of(List.of("198.51.100.1", "203.0.113.7:5000, 10.0.0.2"), "10.0.0.1", 2))
        .isEqualTo(seen);
    assertThat(Visitors.of(List.of("198.51.100.1"), "203.0.113.7", 0)).isEqualTo(seen);
    assertThat(Visitors.of(List.of("nonsense"), "::ffff:203.0.113.7", 1)).isEqualTo(seen);
    assertThat(Visitors.of(List.of("[2001:db8::1]:80"), "10.0.0.1", 1))
        .isEqualTo(Visitors.of(List.of("2001:db8::2"), "10.0.0.1", 1))
        .isNotEqualTo(Visitors.of(List.of("2001:db8:0:1::2"), "10.0.0.1", 1));
  }
}
