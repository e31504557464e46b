package dev.mizan.loyalty.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.challenge.Challenge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Years of orders against cards and challenges, with events that come twice, late, or never. */
class CardsAndChallengesModelTest {
  private static final long CARD = 3_000_00;
  private static final long LEAST = 100_00;
  private static final long SPEND_GOAL = 1_000_00;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void cardsEndAtWhatWasKeptAndOnlyKeptOrdersEarn(long seed) {
    Random random = new Random(seed);
    try (Programme shop = new Programme()) {
      challenge(
          shop,
          "{counts: 'orders', minOrderTotal: 100, goal: 3, repeats: true, gives: {couponId: 'k'}}");
      challenge(shop, "{counts: 'spend', goal: 1000, repeats: true, gives: {credit: 7}}");
      Map<String, Long> balances = new TreeMap<>(Map.of("a", CARD, "b", CARD));
      balances
          .keySet()
          .forEach(
              id ->
                  shop.cards.create(
                      List.of(
                          new Cards.Draft(
                              Card.blank(
                                  id,
                                  "1234",
                                  Programme.SHOP.currency(),
                                  new Card.Terms(null, null, true, null),
                                  id,
                                  shop.clock.instant()),
                              CARD)),
                      "ann"));
      List<OrderEvent> heard = new ArrayList<>();
      long orders = 0;
      long spend = 0;
      long credit = 0;
      List<TestOrder> keptWhole = new ArrayList<>();
      for (int month = 0; month < 48; month++) {
        long total = 20_00L + random.nextInt(400_00);
        List<CardClaim> claims = new ArrayList<>();
        balances.forEach(
            (id, left) -> {
              long amount = Math.min(left, random.nextLong(total / 2));
              if (amount > 0 && random.nextBoolean()) {
                claims.add(new CardClaim(id, amount));
              }
            });
        TestOrder order = shop.order("dana", total).paidWith(claims);
        if (!claims.isEmpty()) {
          assertThat(shop.hold(order)).isNull();
        }
        boolean toCredit = random.nextBoolean();
        List<OrderEvent> events = new ArrayList<>(List.of(order.place()));
        int fate = random.nextInt(10);
        if (fate > 0) {
          events.add(order.confirm());
        }
        if (fate < 3) {
          events.add(order.cancel());
        } else {
          events.add(order.deliver());
          if (toCredit) {
            order.refundingToCredit();
          }
          while (order.left() > 0 && random.nextInt(3) == 0) {
            events.add(
                order.refund(
                    random.nextInt(4) == 0 ? order.left() : 1 + random.nextLong(order.left())));
          }
          long back = total - order.left();
          for (int i = claims.size() - 1; i >= 0; i--) {
            long returned = Math.min(back, claims.get(i).amountMinor());
            back -= returned;
            balances.merge(
                claims.get(i).cardId(), returned - claims.get(i).amountMinor(), Long::sum);
          }
          credit += toCredit ? back : 0;
          orders += order.left() >= LEAST ? 1 : 0;
          spend += order.left();
          if (order.left() == total && claims.isEmpty() && !toCredit) {
            keptWhole.add(order);
          }
        }
        heard.addAll(events);
        OrderEvent last = events.get(events.size() - 1);
        events.removeIf(event -> !event.equals(last) && random.nextInt(5) == 0);
        events.add(heard.get(random.nextInt(heard.size())));
        Collections.shuffle(events, random);
        events.forEach(shop::hear);
        shop.pass("P1M");
        shop.timers.wakeDue();
        if (!keptWhole.isEmpty() && random.nextInt(4) == 0) {
          // Long after it has earned.
          TestOrder returned = keptWhole.remove(0);
          orders -= returned.total() >= LEAST ? 1 : 0;
          spend -= returned.total();
          heard.add(returned.refund(returned.total()));
          shop.hear(heard.get(heard.size() - 1));
        }
        shop.pass("PT1M");
        shop.timers.wakeDue();

        balances.forEach(
            (id, due) ->
                assertThat(shop.cards.filed(id).orElseThrow().balance()).as(id).isEqualTo(due));
        assertThat(shop.issuer.standing()).as("month %d", month).hasSize((int) (orders / 3));
        assertThat(shop.credits.of("dana").stream().mapToLong(Card::balance).sum())
            .isEqualTo(credit + 7_00 * (spend / SPEND_GOAL));
      }
      assertThat(orders).isGreaterThan(9);
      assertThat(shop.audit().mismatches()).isZero();
    }
  }

  @Test
  void aRefundTakesPointsBackUntilTheGoalIsReachedAgain() {
    try (Programme shop = new Programme()) {
      challenge(
          shop,
          "{counts: 'orders', goal: 2, repeats: true, rewardAt: 'delivered', gives: {points: 1000}}");
      shop.set("{cashbackPercent: 0, tiers: []}");
      List<Long> points = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        TestOrder order = shop.buy(shop.order("dana", 50_00));
        shop.hear(order.deliver());
        if (i == 1) {
          shop.hear(order.refund(50_00));
        }
        points.add(shop.available("dana"));
      }
      assertThat(points).containsExactly(0L, 0L, 1000L, 1000L, 2000L);
    }
  }

  @Test
  void oneOrderGivesAtMostAHundredRewards() {
    try (Programme shop = new Programme()) {
      challenge(shop, "{counts: 'spend', goal: 1, repeats: true, gives: {points: 1}}");
      shop.set("{cashbackPercent: 0, tiers: []}");
      shop.keep(shop.order("dana", 500_00));
      assertThat(shop.available("dana")).isEqualTo(100);
    }
  }

  private static void challenge(Programme shop, String json) {
    shop.challenges.definitions().create(shop.body(json, Challenge.class), "ann");
    shop.pass("PT1S");
  }
}
