package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.Lines;
import dev.mizan.engine.facts.RuleSelection;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** Laws that hold in every shop, tried on seeded random ones. */
class QuotePropertiesTest {
  private static final int SHOPS = 600;

  @Test
  void thePartsAddUpAndNoneIsNegative() {
    forEveryShop(
        (shop, random) -> {
          Quote quote = shop.quote();
          long onTop = shop.vatIncluded ? 0 : quote.vat();
          assertThat(sum(quote, QuotedLine::lineTotal)).isEqualTo(quote.subtotal());
          assertThat(
                  new Discounts(
                      sum(quote, line -> line.discounts().campaign()),
                      sum(quote, line -> line.discounts().coupon()),
                      sum(quote, line -> line.discounts().offer())))
              .isEqualTo(quote.discounts());
          assertThat(sum(quote, QuotedLine::vat) + quote.shipping().vat()).isEqualTo(quote.vat());
          assertThat(sum(quote, QuotedLine::total) + quote.shipping().total())
              .isEqualTo(quote.total())
              .isEqualTo(
                  quote.subtotal() - quote.discounts().sum() + quote.shipping().fee() + onTop);
          for (QuotedLine line : quote.lines()) {
            Discounts off = line.discounts();
            assertThat(line.unitPrice()).isBetween(0L, line.basePrice());
            assertThat(List.of(off.campaign(), off.coupon(), off.offer(), line.vat()))
                .allMatch(amount -> amount >= 0);
            assertThat(off.sum()).isLessThanOrEqualTo(line.lineTotal());
          }
        });
  }

  @Test
  void noLineGoesBelowItsFloor() {
    forEveryShop(
        (shop, random) -> {
          for (QuotedLine line : shop.quote().lines()) {
            long floor =
                Math.min(line.article().prices().get(shop.currency).floor(), line.basePrice());
            assertThat(line.lineTotal() - line.discounts().sum())
                .isGreaterThanOrEqualTo(floor * line.quantity());
          }
        });
  }

  @Test
  void noUnitServesTwoDeals() {
    forEveryShop(
        (shop, random) -> {
          Quote quote = shop.quote();
          for (QuotedLine line : quote.lines()) {
            assertThat(
                    quote.offers().stream()
                        .flatMap(offer -> offer.units().stream())
                        .filter(units -> units.variantId().equals(line.article().variantId()))
                        .mapToLong(units -> units.bought() + units.rewarded())
                        .sum())
                .isLessThanOrEqualTo(line.quantity());
          }
        });
  }

  @Test
  void whatThePromotionsGiveIsWhatTheCustomerSaves() {
    forEveryShop(
        (shop, random) -> {
          Quote quote = shop.quote();
          long byRules = sum(quote, line -> line.basePrice() * line.quantity() - line.lineTotal());
          long waived = quote.shipping().listedFee() - quote.shipping().fee();
          assertThat(quote.applied().stream().mapToLong(Judged::discount).sum())
              .isEqualTo(byRules + quote.discounts().sum() + waived);
        });
  }

  @Test
  void shufflingAndSplittingTheEntriesOrShufflingTheCodesChangesNoAmount() {
    forEveryShop(
        (shop, random) -> {
          Quote before = shop.quote();
          List<Lines.Entry> split = new ArrayList<>();
          for (Lines.Entry entry : shop.entries) {
            long part = random.nextLong(entry.quantity());
            split.add(new Lines.Entry(entry.variantId(), null, entry.quantity() - part));
            if (part > 0) {
              split.add(new Lines.Entry(null, entry.variantId(), part));
            }
          }
          Collections.shuffle(split, random);
          shop.entries = split;
          shop.shufflePromotions(random);
          Collections.shuffle(shop.codes, random);
          Quote after = shop.quote();
          assertThat(after.lines()).containsExactlyInAnyOrderElementsOf(before.lines());
          assertThat(after.applied()).containsExactlyInAnyOrderElementsOf(before.applied());
          assertThat(List.of(after.total(), after.shipping(), after.gifts(), after.hints()))
              .isEqualTo(
                  List.of(before.total(), before.shipping(), before.gifts(), before.hints()));
        });
  }

  @Test
  void anExplanationJudgesEveryPromotionOnceAndChangesNoPrice() {
    forEveryShop(
        (shop, random) -> {
          Quote plain = shop.quote();
          Quote explained = shop.explain();
          assertThat(explained.lines()).isEqualTo(plain.lines());
          assertThat(explained.applied()).isEqualTo(plain.verdicts());
          assertThat(explained.verdicts().stream().map(Judged::id))
              .hasSize(shop.promotionCount())
              .doesNotHaveDuplicates();
        });
  }

  private interface Law {
    void check(TestShop shop, Random random);
  }

  private static void forEveryShop(Law law) {
    for (int seed = 0; seed < SHOPS; seed++) {
      Random random = new Random(seed * 7_919L);
      try {
        law.check(randomShop(random), random);
      } catch (AssertionError broken) {
        throw new AssertionError("shop " + seed, broken);
      }
    }
  }

  private static long sum(Quote quote, ToLongFunction<QuotedLine> amount) {
    return quote.lines().stream().mapToLong(amount).sum();
  }

  private static TestShop randomShop(Random random) {
    TestShop shop = new TestShop().shipping(random.nextInt(3) * 1_245L).stock("p0", null, 3);
    shop.vatIncluded = random.nextBoolean();
    shop.selection = random.nextBoolean() ? RuleSelection.SAVING : RuleSelection.PRIORITY;
    for (int i = random.nextInt(9); i >= 0; i--) {
      shop.line(
          "p" + i,
          // Equal prices make ties in spreading, and large ones pass 64 bits in a product.
          any(random, "0", "0.01", "9.99", "9.99", amount(random), "7654321.09")
              + any(random, "", "", "", ", floorAmount:4.5"),
          1 + random.nextInt(random.nextBoolean() ? 3 : 9_000),
          "categoryId:'c%d', vatRate:%s"
              .formatted(random.nextInt(3), any(random, "null", "null", "0", "0.055", "0.18")));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      shop.rule(
          "{priority:%d, conditions:{%s}, effects:{%s}}"
              .formatted(
                  random.nextInt(2),
                  any(
                      random,
                      "",
                      "productId:'p1'",
                      "categoryId:'c1'",
                      "minQty:3",
                      "couponCode:'C'"),
                  any(random, "percentOff:12.5", "amountOff:3", "specialPrice:5", "badge:'new'")));
      shop.campaign(
          "{priority:%d, %s, %s}".formatted(random.nextInt(2), value(random), limits(random)));
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      String offer =
          "{priority:%d, stackable:%b, minTotal:%s, %s, %s}"
              .formatted(
                  random.nextInt(2),
                  random.nextInt(4) > 0,
                  amount(random),
                  any(
                      random,
                      "type:'PERCENT_OFF', value:33.3333",
                      "type:'FIXED_OFF', value:" + amount(random),
                      "type:'FREE_SHIPPING'",
                      "type:'BUY_X_GET_Y', buyQty:2, getProductId:'p0'"),
                  limits(random));
      // A gift takes no budget.
      shop.offer(
          offer.contains("BUY_X_GET_Y") ? offer.replaceFirst(", budget:[\\d.]+", "") : offer);
    }
    shop.coupon("{code:'C', %s, %s}".formatted(value(random), limits(random)))
        .gift("{giftProductId:'p0', minOrderTotal:%s}".formatted(amount(random)))
        .enter(any(random, "C", "C", "other"));
    return random.nextInt(3) == 0 ? shop : withDealsTiersCodesAndGroups(shop, random);
  }

  private static TestShop withDealsTiersCodesAndGroups(TestShop shop, Random random) {
    String part = "{qty:%d, of:{fact:'line.categories', in:['c%d', 'c%d']}}";
    Supplier<String> anyPart =
        () -> part.formatted(1 + random.nextInt(3), random.nextInt(3), random.nextInt(3));
    for (int i = random.nextInt(4); i > 0; i--) {
      shop.offer(
          "{type:'DEAL', priority:%d, buy:[%s], get:[%s], effect:{%s}, %s, %s}"
              .formatted(
                  random.nextInt(2),
                  any(random, "", anyPart.get()),
                  anyPart.get(),
                  any(
                      random,
                      "percentOff:33.3",
                      "percentOff:100",
                      "amountOff:7",
                      "unitPrice:5",
                      "setPrice:12"),
                  limits(random),
                  clause(random)));
    }
    return shop.group("a", 1)
        .group("b", null, "a")
        .group("c", 2, "b")
        .offer(
            "{type:'PERCENT_OFF', tiers:[{minSpend:20, value:5}, {minSpend:900, value:60}], %s}"
                .formatted(clause(random)))
        .offer(
            "{type:'SHIPPING_OFF', couponCode:'E', effect:{%s}, %s}"
                .formatted(any(random, "percentOff:33", "amountOff:20", "fee:5"), clause(random)))
        .campaign("{type:'fixed', value:3, perSpend:25, %s}".formatted(clause(random)))
        .rule("{effects:{percentOff:70}, %s}".formatted(clause(random)))
        .coupon(
            "{code:'D', priority:%d, %s, %s}"
                .formatted(99 + random.nextInt(3), value(random), clause(random)))
        .coupon("{code:'E', type:'unlock'}")
        .enter("C", "D", any(random, "E", "other"));
  }

  private static String clause(Random random) {
    return any(
        random,
        "group:'a'",
        "group:'b'",
        "group:'c'",
        "when:{fact:'cart.units', gte:4}",
        "target:{fact:'line.inDeal', in:[false]}",
        "target:{fact:'line.unitPrice', lt:10}");
  }

  private static String value(Random random) {
    return random.nextBoolean()
        ? "type:'fixed', value:" + amount(random)
        : "type:'percent', value:" + any(random, "0.0001", "7", "50", "100");
  }

  private static String limits(Random random) {
    return any(
        random,
        "isActive:true",
        "isActive:true",
        "excludeDiscounted:true",
        "excludeCategoryIds:['c2']",
        "budget:" + amount(random));
  }

  private static String amount(Random random) {
    return BigDecimal.valueOf(1 + random.nextInt(20_000), 2).toPlainString();
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
