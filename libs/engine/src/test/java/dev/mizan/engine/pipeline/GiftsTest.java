package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.condition.GiftsAccepted;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.quote.Gift;
import dev.mizan.engine.quote.GiftWarning;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.verdict.Reason;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GiftsTest {
  private final TestShop shop = new TestShop().line("mug", "100", 2).product("pen", "5", "");

  @Test
  void onlyTheStockOfGiftsThatWereEarnedAndExistIsAskedFor() {
    shop.offer("{type:'BUY_X_GET_Y', getProductId:'pen'}")
        .offer("{type:'BUY_X_GET_Y', getProductId:'gone'}")
        .offer("{type:'BUY_X_GET_Y', getProductId:'mug', buyQty:3}")
        .rule("{effects:{giftSku:'SKU-pen'}}");
    GiftKey product = new GiftKey("pen", null);
    Set<GiftKey> needed = shop.quote().stockNeeded();
    assertThat(needed).containsOnly(product, new GiftKey("pen", "pen"));

    Facts stocked = shop.facts().withStock(needed, List.of(new GiftFacts.Stock(product, 9)));
    Quote quote = Pipeline.quote(shop.cart(), stocked, TestShop.NOW);

    assertThat(quote.stockNeeded()).isEmpty();
    assertThat(quote.gifts()).extracting(Gift::key, Gift::qty).containsExactly(tuple(product, 2L));
    assertThat(quote.giftsOutOfStock()).hasSize(1);
  }

  @Test
  void aSkuThatTheCatalogueLacksIsWarnedOfFirst() {
    shop.gift("{giftProductId:'gone'}").rule("{effects:{giftSku:'LOST'}}");

    assertThat(shop.quote().giftWarnings())
        .extracting(GiftWarning::type, warning -> warning.titles().titleHe())
        .containsExactly(
            tuple(GiftWarning.Type.GIFT_PRODUCT_NOT_FOUND, "LOST"),
            tuple(GiftWarning.Type.GIFT_PRODUCT_NOT_FOUND, "gone"));
  }

  @Test
  void decliningGiftsClearsTheWarningsAndLetsALaterOfferIn() {
    shop.offer("{type:'BUY_X_GET_Y', getProductId:'pen', stackable:false, priority:1}")
        .offer("{type:'FIXED_OFF', value:5, priority:2}")
        .rule("{effects:{giftSku:'SKU-pen'}}")
        .gift("{giftProductId:'pen'}");
    assertThat(shop.quote().giftsOutOfStock()).hasSize(2);

    Quote quote = shop.with(it -> it.declineGifts = DeclineGifts.ALL).quote();

    assertThat(quote.giftWarnings()).isEmpty();
    assertThat(quote.stockNeeded()).isEmpty();
    assertThat(quote.discounts().offer()).isEqualTo(500);
  }

  @Test
  void aRuleThatOnlyGivesAGiftDoesNotApplyWhenGiftsAreDeclined() {
    TestShop declining =
        new TestShop()
            .line("a", "100", 1)
            .line("b", "100", 1)
            .product("tote", "5", "")
            .rule("{name:'gift', conditions:{productId:'a'}, effects:{giftSku:'SKU-tote'}}")
            .rule(
                "{name:'both', conditions:{productId:'b'}, effects:{giftSku:'SKU-tote', percentOff:10}}")
            .with(it -> it.declineGifts = DeclineGifts.ALL);

    assertThat(declining.quote().applied()).extracting(Judged::id).containsExactly("both");
    assertThat(declining.verdictOn("gift").reason()).isEqualTo(GiftsAccepted.GIFTS_DECLINED);
  }

  @Test
  void decliningWhatIsUnavailableKeepsTheGiftsThatAreInStock() {
    TestShop declining =
        new TestShop()
            .line("a", "100", 1)
            .line("b", "100", 1)
            .product("tote", "5", "")
            .product("pin", "5", "")
            .stock("tote", null, 1)
            .offer(
                "{name:'no pin', type:'BUY_X_GET_Y', getProductId:'pin', stackable:false, priority:1}")
            .offer("{name:'five off', type:'FIXED_OFF', value:5, priority:2}")
            .rule("{name:'only a pin', conditions:{productId:'a'}, effects:{giftSku:'SKU-pin'}}")
            .rule(
                "{name:'both', conditions:{productId:'b'}, effects:{giftSku:'SKU-pin', percentOff:10}}")
            .gift("{name:'pin', giftProductId:'pin'}")
            .gift("{name:'totes', giftProductId:'tote', qty:2}")
            .with(it -> it.declineGifts = DeclineGifts.UNAVAILABLE);

    Quote quote = declining.quote();

    assertThat(quote.gifts()).extracting(gift -> gift.key().productId()).containsExactly("tote");
    assertThat(quote.giftWarnings())
        .extracting(GiftWarning::type)
        .containsExactly(GiftWarning.Type.GIFT_PARTIAL_STOCK);
    assertThat(quote.applied()).extracting(Judged::id).containsExactly("both", "five off", "totes");
    assertThat(quote.stockNeeded())
        .containsExactlyInAnyOrder(new GiftKey("pin", null), new GiftKey("pin", "pin"));
    assertThat(declining.verdictOn("no pin").reason()).isEqualTo(Reason.OUT_OF_STOCK);
  }

  @Test
  void anOrderGetsAtMostTheShopsMostOfOneGift() {
    Quote quote =
        new TestShop()
            .line("a", "1", 500)
            .product("tote", "5", "")
            .stock("tote", null, 400)
            .offer("{type:'BUY_X_GET_Y', getProductId:'tote'}")
            .with(it -> it.maxGiftQuantity = 2)
            .quote();

    assertThat(quote.gifts()).extracting(Gift::qty).containsExactly(2L);
    assertThat(quote.giftWarnings()).isEmpty();
  }
}
