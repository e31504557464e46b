package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.quote.Hint;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupsTest {
  private static final String OFF = "{name:'%s', type:'FIXED_OFF', value:%d, group:'%s'}";
  private final TestShop shop = new TestShop().line("mug", "100", 1);

  @Test
  void insideAGroupATieGoesToTheNewest() {
    shop.group("one", 1)
        .offer(OFF.formatted("older", 10, "one"))
        .offer(OFF.formatted("newer", 10, "one"));

    assertThat(applied()).containsExactly("newer");
  }

  @Test
  void betweenGroupsATieGoesToTheLowerIdsWhicheverIsNewer() {
    shop.group("a", null)
        .group("b", null, "a")
        .offer(OFF.formatted("of a", 10, "a"))
        .offer(OFF.formatted("of b", 10, "b"));

    assertThat(applied()).containsExactly("of a");
  }

  @Test
  void twoGroupsThatCombineTieWithTheOneThatShutsBothOut() {
    shop.group("a", null)
        .group("b", null, "a", "c")
        .group("c", null)
        .offer(OFF.formatted("of c", 4, "c"))
        .offer(OFF.formatted("of a", 6, "a"))
        .offer(OFF.formatted("of b", 10, "b"));
    assertThat(applied()).containsExactlyInAnyOrder("of a", "of c");

    shop.offer(OFF.formatted("also of b", 1, "b"));
    assertThat(applied()).containsExactlyInAnyOrder("of b", "also of b");
  }

  @Test
  void ofSixtyPairsInOneCartEachGivesItsBetter() {
    shop.line("sofa", "900", 1);
    for (int pair = 0; pair < 60; pair++) {
      shop.group("a" + pair, null)
          .group("b" + pair, null, "a" + pair)
          .offer(OFF.formatted("of a" + pair, 1 + pair % 2, "a" + pair))
          .offer(OFF.formatted("of b" + pair, 2 - pair % 2, "b" + pair));
    }

    assertThat(applied()).hasSize(60);
    assertThat(shop.quote().total()).isEqualTo(88_000);
  }

  @Test
  void aGiftCountsAtItsPriceWhileItHasStock() {
    shop.product("bag", "30", "")
        .group("one", 1)
        .offer(OFF.formatted("money", 10, "one"))
        .gift("{name:'bag', giftProductId:'bag', group:'one'}");

    assertThat(shop.stock("bag", null, 0).quote().total()).isEqualTo(9_000);
    assertThat(shop.stock("bag", null, 1).quote().gifts()).hasSize(1);
    assertThat(applied()).containsExactly("bag");
  }

  @Test
  void ofALargeGroupThoseBehindACodeAndThenTheNewestAreTried() {
    shop.group("one", 1)
        .offer("{name:'coded', type:'FIXED_OFF', value:5, group:'one', couponCode:'C'}")
        .offer(OFF.formatted("too old", 50, "one"));
    for (int i = 0; i < 32; i++) {
      shop.offer(OFF.formatted("new " + i, 1, "one"));
    }

    assertThat(applied()).containsExactly("new 31");
    shop.enter("C");
    assertThat(applied()).containsExactly("coded");
  }

  @Test
  void aTrialSeesThatTheLargerDiscountWouldCostTheFreeShipping() {
    shop.shipping(2_000)
        .group("one", 1)
        .campaign("{name:'large', type:'fixed', value:15, group:'one'}")
        .offer(OFF.formatted("small", 10, "one"))
        .offer("{name:'shipping', type:'FREE_SHIPPING', minTotal:90}");

    assertThat(applied()).containsExactlyInAnyOrder("small", "shipping");
  }

  @Test
  void aMemberThatAnUngroupedPromotionOutranksTakesNoPlace() {
    shop.group("one", 1)
        .rule("{name:'sale', effects:{percentOff:50}}")
        .rule("{name:'weaker rule', effects:{percentOff:40}, group:'one'}")
        .campaign("{name:'first', type:'fixed', value:1, priority:1}")
        .campaign("{name:'later', type:'fixed', value:30, priority:2, group:'one'}")
        .offer(OFF.formatted("offer", 2, "one"));

    assertThat(applied()).containsExactly("sale", "first", "offer");
    assertThat(shop.verdictOn("weaker rule"))
        .isEqualTo(new Verdict.Declined(Reason.OUTRANKED, "sale"));
    assertThat(shop.verdictOn("later")).isEqualTo(new Verdict.Declined(Reason.OUTRANKED, "first"));
  }

  @Test
  void aHintIsMeasuredOnTheCartThatTheGroupsAllow() {
    shop.group("one", 1)
        .offer(OFF.formatted("kept", 20, "one"))
        .offer(OFF.formatted("lost", 10, "one"))
        .offer("{type:'FIXED_OFF', value:30, minTotal:150, group:'one'}")
        .product("pin", "1", "")
        .stock("pin", null, 1)
        .gift("{giftProductId:'pin', minOrderTotal:85}");

    assertThat(shop.quote().hints()).extracting(Hint::missing).containsExactly(500L, 5_000L);
  }

  private List<String> applied() {
    return shop.quote().applied().stream().map(Judged::id).toList();
  }
}
