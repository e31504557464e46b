package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.engine.Forms;
import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.Lines;
import dev.mizan.engine.quote.Hint;
import dev.mizan.engine.verdict.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiersWithShippingTest {
  private static final String TIERS =
      "{name:'tiers', type:'FIXED_OFF', tiers:[{minSpend:200, value:20}, {minSpend:400, value:60}], %s}";

  @ParameterizedTest
  @CsvSource({
    "100, 1, 10000, 10000",
    "200, 2, 18000, 20000",
    "300, 1, 11000, 10000",
    "300, 2, 19000, 10000",
    "300, 3, 28000, 10000"
  })
  void shippingIsOneMoreTierAndTheHintNamesTheNearest(
      int from, int mugs, long total, long missing) {
    TestShop shop = shop(mugs, "freeShippingFrom:" + from);

    assertThat(shop.quote().total()).isEqualTo(total);
    assertThat(shop.quote().hints()).extracting(Hint::missing).containsExactly(missing);
  }

  @Test
  void oneBudgetPaysForBoth() {
    TestShop shop = shop(2, "freeShippingFrom:200, budget:100");
    assertThat(shop.taken("tiers", 7_000).quote().total()).isEqualTo(18_000);

    assertThat(shop.taken("tiers", 7_001).quote().total()).isEqualTo(21_000);
    assertThat(shop.verdictOn("tiers").reason()).isEqualTo(Reason.BUDGET_SPENT);
  }

  @Test
  void anOrderThatGotOnlyTheShippingCountsAgainstTheLimit() {
    TestShop shop =
        shop(1, "freeShippingFrom:100, limits:[{counts:'orders', max:1, perCustomer:true}]");
    assertThat(shop.quote().total()).isEqualTo(10_000);

    assertThat(shop.buy().quote().total()).isEqualTo(11_000);
  }

  @Test
  void onlyItsOwnLinesCount() {
    TestShop shop = shop(1, "freeShippingFrom:200, productIds:['mug']").line("vase", "500", 1);

    assertThat(shop.quote().total()).isEqualTo(61_000);
  }

  @Test
  void linesAtTheirFloorStillShipFree() {
    TestShop shop = shop(1, "freeShippingFrom:200, productIds:['gold']");
    shop.product(
        Forms.json("{id:'gold', variants:[{id:'gold', prices:[{amount:200, floorAmount:200}]}]}"));
    shop.entries.add(new Lines.Entry("gold", null, 1));

    assertThat(shop.quote().total()).isEqualTo(30_000);
  }

  @Test
  void aTypeWithoutAValueRefusesIt() {
    assertThatThrownBy(() -> new TestShop().offer("{type:'FREE_SHIPPING', freeShippingFrom:5}"))
        .hasMessageContaining("freeShippingFrom is not for FREE_SHIPPING");
  }

  private static TestShop shop(int mugs, String fields) {
    return new TestShop().line("mug", "100", mugs).shipping(1_000).offer(TIERS.formatted(fields));
  }
}
