package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.quote.Judged;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkTest {
  private long reads;

  @ParameterizedTest
  @CsvSource({"2000,max", "2000,rivals", "50,max", "50,rivals", "1,max", "1,rivals"})
  void groupsMakeAQuoteReadItsLinesAtMostFiveTimesAsOften(int lines, String groups) {
    long without = readsOf(GroupedShop.of(lines, "none"));

    assertThat(without).isGreaterThan(584L * lines);
    assertThat(readsOf(GroupedShop.of(lines, groups))).isLessThanOrEqualTo(5 * without);
  }

  @Test
  void withoutTrialsEachGroupStillKeepsTheMembersThatGiveTheMost() {
    List<String> deals =
        GroupedShop.of(2_000, "max").quote().applied().stream()
            .map(Judged::id)
            .filter(id -> id.startsWith("deal"))
            .toList();

    // The tenth of each group gives 41%, and the nineteenth 40%.
    assertThat(deals).hasSize(24).allMatch(id -> id.endsWith(".9") || id.endsWith(".18"));
  }

  @Test
  void aCartPastTheLimitIsRefusedBeforeAnyPromotionMeetsItsLines() {
    TestShop shop = lines(2_000);
    for (int i = 0; i < 2_490; i++) {
      shop.offer("{type:'PERCENT_OFF', value:1, categoryIds:['c']}");
    }
    assertThat(Work.of(shop.cart(), shop.facts()).steps()).isEqualTo(19_992_290);
    shop.offer("{type:'PERCENT_OFF', value:1}");

    assertThatThrownBy(() -> readsOf(shop))
        .isInstanceOf(TooMuchWork.class)
        .hasMessageContaining("2,000 lines against 2,491 promotions")
        .hasMessageContaining("20,000,000");
    assertThat(reads).isZero();
  }

  @Test
  void aRuleCostsOnlyTheLinesThatItNames() {
    TestShop shop = lines(2_000);
    for (int i = 0; i < 2_000; i++) {
      shop.rule("{conditions:{productId:'p%d'}, effects:{percentOff:5}}".formatted(i));
    }

    assertThat(Work.of(shop.cart(), shop.facts()).steps()).isEqualTo(2_000 * (10 + 21 + 1));
  }

  @Test
  void aConditionCostsEachOfItsTestsOnEachLine() {
    TestShop shop = lines(100);
    shop.campaign(
        "{type:'percent', value:5, target:{any:[{fact:'line.brandId', in:['a', 'b']}, {fact:'line.quantity', gte:2}]}}");

    assertThat(Work.of(shop.cart(), shop.facts()).steps()).isEqualTo(100 * (10 + 4 + 2) + 21 + 3);
  }

  private static TestShop lines(int count) {
    TestShop shop = new TestShop();
    for (int i = 0; i < count; i++) {
      shop.line("p" + i, "10", 1, "categoryId:'c'");
    }
    return shop;
  }

  /** Every promotion of these shops looks at a line's categories whenever it tests the line. */
  private long readsOf(TestShop shop) {
    Cart plain = shop.cart();
    Cart watched =
        Cart.bare(
            plain.currency(),
            plain.lines().stream().map(this::watched).toList(),
            null,
            AccountType.RETAIL,
            null);
    reads = 0;
    assertThat(Pipeline.quote(watched, shop.facts(), TestShop.NOW).discounts().offer())
        .isPositive();
    return reads;
  }

  private Line watched(Line line) {
    Article it = line.article();
    List<String> categories =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            reads++;
            return it.categories().get(index);
          }

          @Override
          public int size() {
            return it.categories().size();
          }
        };
    return new Line(
        new Article(
            it.productId(),
            it.variantId(),
            null,
            null,
            categories,
            Map.of(),
            null,
            null,
            it.titles(),
            null,
            true,
            it.prices(),
            null),
        line.basePrice(),
        line.quantity(),
        0);
  }
}
