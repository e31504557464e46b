package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.quote.Hint;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a hint says is missing is enough, at list prices. */
class MissingTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "type:'percent', value:10|4222",
        "type:'percent', value:10, maxDiscount:20|4000",
        "type:'percent', value:10, maxDiscount:5|2500",
        "type:'fixed', value:30|5000",
        "type:'fixed', value:190|21000"
      })
  void aCartOf180WithACodeIsToldTheLeastThatReachesATierAt200(String coupon, long missing) {
    Supplier<TestShop> shop =
        () ->
            new TestShop()
                .line("mug", "180", 1)
                .coupon("{code:'C', " + coupon + "}")
                .enter("C")
                .offer("{name:'it', type:'FIXED_OFF', tiers:[{minSpend:200, value:20}]}");

    assertThat(shop.get().quote().hints()).extracting(Hint::missing).containsExactly(missing);
    assertThat(gets(shop.get().line("more", major(missing), 1))).isTrue();
    assertThat(gets(shop.get().line("more", major(missing - 1), 1))).isFalse();
  }

  @Test
  void percentagesOnDifferentLinesDoNotAddUp() {
    TestShop shop =
        new TestShop()
            .line("a", "50", 1)
            .line("b", "50", 1)
            .stock("a", null, 1)
            .rule("{conditions:{productId:'a'}, effects:{percentOff:50}}")
            .offer("{type:'PERCENT_OFF', value:20, productIds:['b']}")
            .gift("{giftProductId:'a', minOrderTotal:75}");

    assertThat(shop.quote().hints()).extracting(Hint::missing).containsExactly(2_000L);
  }

  @Test
  void aThresholdThatNothingWouldReachIsNotHintedAt() {
    TestShop shop =
        new TestShop()
            .line("a", "50", 1)
            .shipping(500)
            .campaign("{type:'percent', value:100}")
            .offer("{type:'FREE_SHIPPING', minTotal:75}");

    assertThat(shop.quote().hints()).isEmpty();
  }

  @Test
  void addingWhatIsMissingInGoodsLikeAnyThatCountEarnsThePromotion() {
    int tried = 0;
    for (int seed = 0; seed < 3_000; seed++) {
      Optional<Hint> hint =
          randomShop(seed).quote().hints().stream()
              .filter(each -> each.terms().header().id().equals("it"))
              .findAny();
      if (hint.isEmpty()) {
        continue;
      }
      for (String category : countsOneCategory(seed) ? List.of("c0") : List.of("c0", "c1", "c2")) {
        TestShop grown =
            randomShop(seed)
                .line("more", major(hint.get().missing()), 1, "categoryId:'" + category + "'");
        assertThat(gets(grown))
            .as("shop %d, adding %s to %s", seed, hint.get().missing(), category)
            .isTrue();
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(4_000);
  }

  private static boolean countsOneCategory(int seed) {
    return seed % 9 >= 6;
  }

  /**
   * Each category has a line without a floor, and every discount applies, so growing brings no new
   * one.
   */
  private static TestShop randomShop(int seed) {
    Random random = new Random(seed * 7_919L);
    TestShop shop = new TestShop().shipping(1_500).product("bag", "5", "").stock("bag", null, 9);
    for (int i = 2 + random.nextInt(5); i >= 0; i--) {
      shop.line(
          "p" + i,
          major(2_000 + random.nextInt(4_000)) + (i < 3 ? "" : any(random, "", ", floorAmount:15")),
          1 + random.nextInt(2),
          "categoryId:'c" + i % 3 + "'");
    }
    if (random.nextBoolean()) {
      shop.rule(
          "{conditions:{%s}, effects:{percentOff:%s}}"
              .formatted(any(random, "", "categoryId:'c0'", "categoryId:'c1'"), percent(random)));
    }
    if (seed % 9 != 6 && random.nextBoolean()) {
      shop.campaign("{%s}".formatted(discount(random, "percent", "fixed")));
    }
    shop.coupon(
        "{code:'C', priority:1, %s%s}"
            .formatted(
                discount(random, "percent", "fixed"), any(random, "", "", ", maxDiscount:12")));
    for (int i = random.nextInt(3); i > 0; i--) {
      shop.offer("{priority:1, %s}".formatted(discount(random, "PERCENT_OFF", "FIXED_OFF")));
    }
    String from = major(20_000 + random.nextInt(70_000));
    String tier = "tiers:[{minSpend:" + from + ", value:5}]";
    switch (seed % 9) {
      case 0 -> shop.offer("{name:'it', type:'FREE_SHIPPING', minTotal:" + from + "}");
      case 1 -> shop.gift("{name:'it', giftProductId:'bag', minOrderTotal:" + from + "}");
      case 2 -> shop.offer("{name:'it', type:'PERCENT_OFF', " + tier + "}");
      case 3 ->
          shop.coupon("{name:'it', code:'D', type:'fixed', value:5, minOrderTotal:" + from + "}");
      case 4 -> shop.coupon("{name:'it', code:'D', type:'percent', " + tier + "}");
      case 5 ->
          shop.offer(
              "{name:'it', type:'FIXED_OFF', value:5, when:{fact:'cart.subtotal', gt:"
                  + from
                  + "}}");
      case 6 -> shop.campaign("{name:'it', type:'percent', categoryIds:['c0'], " + tier + "}");
      case 7 -> shop.offer("{name:'it', type:'PERCENT_OFF', categoryIds:['c0'], " + tier + "}");
      default ->
          shop.offer(
              "{name:'it', type:'FIXED_OFF', value:5, categoryIds:['c0'], perSpend:" + from + "}");
    }
    return shop.enter("C", "D");
  }

  private static String discount(Random random, String percent, String fixed) {
    return any(
            random,
            "type:'%s', value:%s".formatted(percent, percent(random)),
            "type:'%s', value:%s".formatted(percent, percent(random)),
            "type:'%s', value:%s".formatted(fixed, major(100 + random.nextInt(900))),
            "type:'%s', value:0.5, perSpend:4".formatted(fixed))
        + any(random, "", "", ", categoryIds:['c0']", ", categoryIds:['c1', 'c2']");
  }

  private static String percent(Random random) {
    return any(random, "5", "10", "12.5", "17.3333", "24");
  }

  private static boolean gets(TestShop shop) {
    return shop.verdictOn("it").applied();
  }

  private static String major(long minor) {
    return BigDecimal.valueOf(minor, 2).toPlainString();
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
