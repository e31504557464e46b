package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.money.AmountOverflow;
import dev.mizan.engine.quote.Hint;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import dev.mizan.engine.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscountsTest {
  private final TestShop shop = new TestShop();

  @Test
  void theManualsWorkedExampleAddsUp() {
    Quote quote =
        shop.line("mug", "50", 2)
            .line("kettle", "100", 1)
            .shipping(2_500)
            .rule("{conditions:{productId:'mug'}, effects:{percentOff:15}}")
            .campaign("{type:'percent', value:10}")
            .coupon("{code:'C', type:'fixed', value:20}")
            .enter("C")
            .offer("{type:'FREE_SHIPPING', minTotal:150}")
            .quote();

    assertThat(quote.lines())
        .extracting(QuotedLine::total, QuotedLine::vat)
        .containsExactly(tuple(6_731L, 1_027L), tuple(7_919L, 1_208L));
    assertThat(quote.shipping()).isEqualTo(new Quote.Shipping(2_500, 2_500, 381, 2_500));
    assertThat(quote.hints()).extracting(Hint::missing).containsExactly(458L);
  }

  @Test
  void twentyOffAnItemOfFourThirtyFiveLeavesNothingToPay() {
    Quote quote =
        shop.line("pen", "4.35", 1).coupon("{code:'C', type:'fixed', value:20}").enter("C").quote();

    assertThat(quote.discounts().coupon()).isEqualTo(435);
    assertThat(quote.total()).isZero();
  }

  @Test
  void aMillionUnitsAreDiscountedAsOneAmount() {
    shop.line("nail", "0.05", 1_000_000).campaign("{type:'percent', value:10}");

    assertThat(shop.quote().discounts().campaign()).isEqualTo(500_000);
  }

  @Test
  void twentyOffLinesOfSeventyAndThirtyLeavesFiftySixAndTwentyFour() {
    shop.line("a", "70", 1).line("b", "30", 1).campaign("{type:'fixed', value:20}");

    assertThat(shop.quote().lines()).extracting(QuotedLine::total).containsExactly(5_600L, 2_400L);
  }

  @Test
  void theOddCentGoesToTheLowerVariantIdByCodePoint() {
    shop.line("😀", "1", 1).line("ﬁ", "1", 1).campaign("{type:'fixed', value:0.01}");

    assertThat(shop.quote().lines()).extracting(QuotedLine::total).containsExactly(100L, 99L);
  }

  @Test
  void aCartTooLargeToBeToldExactlyIsRefused() {
    shop.line("a", "50000000", 1_000_000).line("b", "50000000", 1_000_000);

    assertThatThrownBy(shop::quote).isInstanceOf(AmountOverflow.class);
  }

  @Test
  void aTargetedCouponIsWorkedOutOnItsLinesButItsMinimumOnTheWholeCart() {
    shop.line("mug", "60", 1, "categoryId:'kitchen'")
        .line("pen", "40", 1)
        .coupon("{code:'C', type:'percent', value:50, categoryIds:['kitchen'], minOrderTotal:100}")
        .enter("C");

    assertThat(shop.quote().lines()).extracting(QuotedLine::total).containsExactly(3_000L, 4_000L);
  }

  @Test
  void exclusionsLeaveOutProductsCategoriesAndCheapenedLinesButNotBadgedOnes() {
    shop.line("a", "10", 1)
        .line("b", "10", 1, "categoryId:'x'")
        .line("c", "10", 1)
        .line("d", "10", 1)
        .rule("{conditions:{productId:'c'}, effects:{amountOff:1}}")
        .rule("{conditions:{productId:'d'}, effects:{badge:'new'}}")
        .campaign(
            "{type:'percent', value:50, excludeProductIds:['a'], excludeCategoryIds:['x'],"
                + " excludeDiscounted:true}");

    assertThat(shop.quote().lines())
        .extracting(line -> line.discounts().campaign())
        .containsExactly(0L, 0L, 0L, 500L);
  }

  @Test
  void aCampaignThatNoLongerFitsItsBudgetMakesWayForTheNext() {
    shop.line("mug", "100", 1)
        .campaign("{name:'capped', type:'fixed', value:30, priority:1, budget:100}")
        .campaign("{name:'open', type:'fixed', value:5, priority:2}");

    assertThat(shop.taken("capped", 7_000).quote().campaign().map(Judged::id)).hasValue("capped");
    assertThat(shop.taken("capped", 7_001).quote().campaign().map(Judged::id)).hasValue("open");
  }

  @Test
  void waivedShippingCountsAgainstABudget() {
    shop.line("mug", "100", 1).shipping(2_500).offer("{name:'s', type:'FREE_SHIPPING', budget:40}");

    assertThat(shop.verdictOn("s")).isEqualTo(new Verdict.Applies(2_500));
    assertThat(shop.taken("s", 2_500).quote().shipping().fee()).isEqualTo(2_500);
  }

  @Test
  void hintsAreTheThreeNearestOfThoseThatOnlyAThresholdKeepsAway() {
    shop.line("mug", "100", 1)
        .stock("mug", null, 1)
        .stock("mug", "mug", 0)
        .campaign("{type:'fixed', value:10}")
        .coupon("{name:'coupon', code:'C', type:'fixed', value:5, minOrderTotal:120}")
        .enter("C")
        .offer("{type:'FIXED_OFF', value:20, priority:1}")
        .offer("{name:'offer', type:'FIXED_OFF', value:5, minTotal:100}")
        .offer("{name:'far', type:'FIXED_OFF', value:5, minTotal:900}")
        .offer("{name:'no fee to waive', type:'FREE_SHIPPING', minTotal:91}")
        .offer("{name:'cannot stack', type:'FIXED_OFF', value:5, minTotal:91, stackable:false}")
        .gift("{name:'gift', giftProductId:'mug', minOrderTotal:90}")
        .gift("{name:'sold out', giftProductId:'mug', giftVariantId:'mug', minOrderTotal:71}");

    assertThat(shop.quote().hints())
        .extracting(hint -> hint.terms().header().id(), Hint::missing)
        .containsExactly(tuple("offer", 1_000L), tuple("gift", 2_000L), tuple("coupon", 3_000L));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0.05, 0.05, 0.05", "0, null, 0.18", "0, 0.05, 0.05", "0.05, 0, 0"})
  void aQuotesVatRateIsOneThatItsLinesBear(String ofTheSmall, String ofTheLarge, String shown) {
    shop.line("small", "10", 1, "vatRate:" + ofTheSmall)
        .line("large", "90", 1, "vatRate:" + ofTheLarge)
        .shipping(500);

    assertThat(shop.quote().vatRate().value()).isEqualByComparingTo(shown);
  }
}
