package dev.mizan.engine.pipeline;

import static dev.mizan.engine.TestShop.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.condition.CodeEntered;
import dev.mizan.engine.condition.GroupIsSound;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.promotion.Group;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.Names;
import dev.mizan.engine.quote.Quote;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenReferencesTest {

  private final TestShop shop = new TestShop().line("mug", "100", 1);

  @ParameterizedTest
  @ValueSource(strings = {"rule", "campaign", "coupon", "offer", "deal", "gift"})
  void aMemberOfABrokenGroupGivesNothing(String kind) {
    String member = "{name:'member', group:'onne', %s}";
    switch (kind) {
      case "rule" -> shop.rule(member.formatted("effects:{percentOff:30}"));
      case "campaign" -> shop.campaign(member.formatted("type:'percent', value:30"));
      case "coupon" ->
          shop.coupon(member.formatted("code:'C', type:'percent', value:30")).enter("C");
      case "offer" -> shop.offer(member.formatted("type:'PERCENT_OFF', value:30"));
      case "deal" ->
          shop.offer(member.formatted("type:'DEAL', get:[{qty:1}], effect:{percentOff:30}"));
      default ->
          shop.product("bag", "30", "")
              .stock("bag", null, 1)
              .gift(member.formatted("giftProductId:'bag'"));
    }
    shop.group("one", 1).offer("{name:'sound', type:'PERCENT_OFF', value:40, group:'one'}");
    assertThat(shop.verdictOn("member").applied()).isTrue();

    shop.group("onne", Group.broken("onne").max());

    assertThat(shop.quote().total()).isEqualTo(6_000);
    assertThat(shop.quote().gifts()).isEmpty();
    assertThat(shop.verdictOn("member").reason()).isEqualTo(GroupIsSound.GROUP_MISSING);
    Quote page = Pipeline.quote(shop.cart(), shop.facts().forProductPages(), NOW);
    assertThat(page.subtotal()).isEqualTo(10_000);
    assertThat(AdvertisedDeals.of(shop.cart(), page, shop.facts(), NOW).get(0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rule", "offer", "gift"})
  void whatStoodBehindACouponStopsWhenTheCouponGivesItsCodeUp(String kind) {
    switch (kind) {
      case "rule" ->
          shop.rule("{name:'behind', conditions:{couponCode:'C'}, effects:{percentOff:30}}");
      case "offer" -> shop.offer("{name:'behind', type:'PERCENT_OFF', value:30, couponCode:'C'}");
      default ->
          shop.product("bag", "30", "")
              .stock("bag", null, 1)
              .gift("{name:'behind', giftProductId:'bag', couponCode:'C'}");
    }
    Instant made = shop.enter("C").facts().candidates().get(0).header().createdAt();

    shop.usage = CouponFacts.Opened.freed(made).usage();
    assertThat(shop.verdictOn("behind").reason()).isEqualTo(CodeEntered.COUPON_GONE);
    assertThat(shop.quote().code().status()).isEqualTo(CouponStatus.NOT_FOUND);
    assertThat(shop.standing()).isEqualTo(CouponStatus.NOT_FOUND);

    // One that is made later uses the code anew.
    shop.usage = CouponFacts.Opened.freed(made.minusMillis(1)).usage();
    assertThat(shop.verdictOn("behind").applied()).isTrue();
  }

  @Test
  void anOfferThatIsNamedAfterItsCodeShowsTheCodeThatWasEntered() {
    Quote quote =
        shop.coupon("{code:'NEWS', type:'unlock'}")
            .offer("{name:'Ten off: NEWS', type:'FIXED_OFF', value:10, couponCode:'NEWS'}")
            .enterSingleUse("X7K2", "NEWS")
            .quote();

    assertThat(Names.forShopper(quote.offers().get(0).terms(), quote.codes()))
        .isEqualTo("Ten off: X7K2");
  }
}
