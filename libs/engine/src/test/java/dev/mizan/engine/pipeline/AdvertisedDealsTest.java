package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdvertisedDealsTest {
  private static final String DEAL = "{type:'DEAL', effect:{percentOff:50}, name:'%s', %s}";
  private static final String ANY_TWO = "get:[{qty:2}]";

  @Test
  void aProductNamesOnlyTheDealsThatAnybodyCouldGetOnItNow() {
    TestShop shop =
        new TestShop()
            .line("mug", "40", 2)
            .line("tea", "20", 1)
            .offer(DEAL.formatted("spent", ANY_TWO + ", limits:[{counts:'orders', max:1}]"))
            .buy();
    Map.of(
            "open",
            ANY_TWO + ", priority:1",
            "of tea",
            "get:[{qty:2, of:{fact:'line.productId', in:['tea']}}]",
            "coded",
            ANY_TWO + ", couponCode:'X'",
            "secret",
            ANY_TWO + ", when:{fact:'customer.segments', in:['vip']}",
            "later",
            ANY_TWO + ", startAt:'2030-01-01T00:00:00Z'",
            "in dollars",
            ANY_TWO + ", currency:'USD'")
        .forEach((name, more) -> shop.offer(DEAL.formatted(name, more)));

    assertThat(AdvertisedDeals.of(shop.cart(), shop.quote(), shop.facts(), TestShop.NOW))
        .extracting(deals -> deals.stream().map(deal -> deal.header().name()).toList())
        .containsExactly(List.of("open"), List.of("open", "of tea"));
  }
}
