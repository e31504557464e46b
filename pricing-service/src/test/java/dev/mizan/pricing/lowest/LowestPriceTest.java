package dev.mizan.pricing.lowest;

import static dev.mizan.engine.TestShop.NOW;
import static dev.mizan.engine.TestShop.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.facts.RuleHistory;
import dev.mizan.data.definition.VersionInterval;
import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.form.Campaign;
import dev.mizan.engine.form.Offer;
import dev.mizan.engine.form.Rule;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.catalogue.Product;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Now is Wednesday 10 June 2026, noon on the shop's clock. Versions are given oldest first. */
class LowestPriceTest {
  private final List<VersionInterval<Product>> product = new ArrayList<>();
  private final List<RuleHistory.Version<RuleTerms>> rules = new ArrayList<>();
  private final List<RuleHistory.Version<CampaignTerms>> campaigns = new ArrayList<>();
  private final List<RuleHistory.Version<OfferTerms>> offers = new ArrayList<>();

  @Test
  void aPriceThatNeverChangedIsItsOwnLowest() {
    price(100, 5);

    assertThat(lowest()).isEqualTo(100);
  }

  @Test
  void raisingThePriceJustBeforeASaleDoesNotHideTheEarlierOne() {
    price(70, 90);
    price(100, 12);
    rule("percentOff:20", "", 10, null);

    assertThat(lowest()).isEqualTo(70);
  }

  @ParameterizedTest
  @CsvSource({"129, 70", "130, 100"})
  void theThirtyDaysEndWhereTheReductionBeganHoweverLongAgo(int raisedDaysAgo, long expected) {
    price(70, 300);
    price(100, raisedDaysAgo);
    rule("percentOff:20", "", 100, null);

    assertThat(lowest()).isEqualTo(expected);
  }

  @Test
  void aRuleThatWasDeletedSinceStillCounts() {
    price(100, 90);
    rule("percentOff:50", "", 20, 18);
    rule("percentOff:10", "", 1, null);

    assertThat(lowest()).isEqualTo(50);
  }

  @Test
  void aRuleCountsFromItsStartToItsEndButNeverBeforeItWasSaved() {
    price(100, 90);
    rule("percentOff:60", "startAt:'2026-05-20', endAt:'2026-05-21',", 5, null);
    rule("percentOff:30", "startAt:'2026-06-01', endAt:'2026-06-02',", 40, null);

    assertThat(lowest()).isEqualTo(70);
  }

  @Test
  void lastWeeksHappyHourIsThePriorPriceOfThisWeeks() {
    price(100, 90);
    rule("percentOff:25", "schedule:{days:['WED'], from:'11:00', to:'13:00'},", 8, null);

    assertThat(lowest()).isEqualTo(75);
  }

  @Test
  void theFirstHappyHourHasTheFullPriceBeforeIt() {
    price(100, 90);
    rule("percentOff:25", "schedule:{days:['WED'], from:'11:00', to:'13:00'},", 6, null);

    assertThat(lowest()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"couponCode:'VIP'", "accountType:'wholesale'", "minQty:2", "brandId:'x'"})
  void aPriceThatWasNotForEveryoneDoesNotCount(String condition) {
    price(100, 90);
    rule("percentOff:50", "conditions:{" + condition + "},", 20, 10);

    assertThat(lowest()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({"29, 100", "31, 80"})
  void aCutOfTheListPriceIsAReductionForThirtyDays(int cutDaysAgo, long expected) {
    price(100, 200);
    price(80, cutDaysAgo);

    assertThat(lowest()).isEqualTo(expected);
  }

  @Test
  void aProductThatWasOnlyEverReducedWasNeverSoldAtItsListPrice() {
    rule("percentOff:20", "", 50, null);
    price(100, 10);

    assertThat(lowest()).isEqualTo(80);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "type:'percent', value:30|70", "type:'fixed', value:25|75",
            "type:'percent', value:30, productIds:['p']|70",
        "type:'percent', value:30, productIds:['other']|100",
            "type:'percent', value:30, excludeProductIds:['p']|100",
            "type:'percent', value:30, isActive:false|100"
      })
  void aCampaignThatAnyVisitorGotOnOneUnitCounts(String fields, long expected) {
    price(100, 90);
    Campaign campaign = Bodies.read("{" + fields + "}", Campaign.class);
    campaigns.add(new RuleHistory.Version<>(ago(20), ago(15), campaign.terms("c", ago(20), SHOP)));
    rule("percentOff:10", "", 1, null);

    assertThat(lowest()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "type:'PERCENT_OFF', value:30|70",
        "type:'FIXED_OFF', value:30, minTotal:100|70",
        "type:'DEAL', get:[{qty:1}], effect:{unitPrice:70}|70",
        "type:'PERCENT_OFF', value:30, when:{fact:'cart.subtotal', gte:50}|70",
        "type:'PERCENT_OFF', value:30, minTotal:101|100",
        "type:'PERCENT_OFF', value:30, couponCode:'VIP'|100",
        "type:'DEAL', get:[{qty:2}], effect:{unitPrice:70}|100"
      })
  void anOfferThatAnyVisitorGotOnOneUnitCounts(String fields, long expected) {
    price(100, 90);
    Offer offer = Bodies.read("{" + fields + "}", Offer.class);
    offers.add(new RuleHistory.Version<>(ago(20), ago(15), offer.terms("o", ago(20), SHOP)));
    rule("specialPrice:80", "", 1, null);

    assertThat(lowest()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "startAt:'2026-06-10T09:00:30Z',|2026-06-10T09:00:30Z",
        "schedule:{days:['WED'], from:'11:00', to:'13:00'},|2026-06-10T10:00:00Z",
        "schedule:{days:['THU'], from:'01:00', to:'02:00'},|2026-06-10T22:00:00Z"
      })
  void anAnswerHoldsUntilAPromotionNextStartsOrEnds(String timing, Instant until) {
    price(100, 90);
    rule("percentOff:25", timing, 8, null);

    assertThat(timeline().nextChange(NOW)).isEqualTo(until);
  }

  @Test
  void theWorkOfAReplayIsCounted() {
    price(100, 90);
    rule("percentOff:50", "", 20, 18);
    rule("percentOff:10", "", 1, null);
    PriceTimeline timeline = timeline();

    assertThat(timeline.at(NOW)).contains(new PublicPrice(9_000, true));
    // Two versions were fetched and looked at, and one of them was tested.
    assertThat(timeline.steps()).isEqualTo(2 * 25 + 2 + 25);
  }

  private void price(int amount, int daysAgo) {
    String json = "{title:'Mug', variants:[{id:'v', prices:[{amount:" + amount + "}]}]}";
    if (!product.isEmpty()) {
      VersionInterval<Product> last = product.get(0);
      product.set(
          0, new VersionInterval<>(last.createdAt(), last.from(), ago(daysAgo), last.value()));
    }
    product.add(
        0, new VersionInterval<>(NOW, ago(daysAgo), null, Bodies.read(json, Product.class)));
  }

  private void rule(String effect, String fields, int savedDaysAgo, Integer deletedDaysAgo) {
    Rule rule = Bodies.read("{" + fields + "effects:{" + effect + "}}", Rule.class);
    rules.add(
        new RuleHistory.Version<>(
            ago(savedDaysAgo),
            deletedDaysAgo == null ? null : ago(deletedDaysAgo),
            rule.terms("r" + rules.size(), ago(savedDaysAgo), SHOP)));
  }

  private long lowest() {
    return LowestPrice.of(timeline(), NOW).orElseThrow() / 100;
  }

  private PriceTimeline timeline() {
    TestShop shop = new TestShop();
    return new PriceTimeline(
        product.get(0).value().articles("p", SHOP).get(0),
        SHOP.currency(),
        AccountType.RETAIL,
        product,
        new RuleHistory(rules, campaigns, offers, 0),
        new TreeMap<>(Map.of(Instant.MIN, shop.facts().policy())),
        shop,
        SHOP);
  }

  private static Instant ago(int days) {
    return NOW.minus(Duration.ofDays(days));
  }
}
