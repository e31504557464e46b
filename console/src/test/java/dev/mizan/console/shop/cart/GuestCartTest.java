package dev.mizan.console.shop.cart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.console.shop.quote.Item;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuestCartTest {
  @Test
  void anyVariantIdSurvivesTheCookie() {
    List<Item> items = List.of(new Item("85123a", 2), new Item("a b+|:;=\"% كوب", 1_000_000));
    String cookie = GuestCart.write(items);

    assertThat(cookie).matches("[\\w%|:.*-]+");
    assertThat(GuestCart.read(cookie)).isEqualTo(items);
  }

  @Test
  void aDamagedCookieLosesOnlyItsDamagedLines() {
    assertThat(GuestCart.read("mug:2|%zz:1|%00:1|bowl:-1|:3|tea|pot:9999999"))
        .containsExactly(new Item("mug", 2), new Item("pot", Item.MOST));
  }

  @Test
  void aChangedLineKeepsItsPlaceAndZeroRemovesIt() {
    List<Item> items = List.of(new Item("mug", 1), new Item("tea", 1));

    assertThat(GuestCart.with(items, new Item("mug", 3)))
        .containsExactly(new Item("mug", 3), new Item("tea", 1));
    assertThat(GuestCart.with(items, new Item("mug", 0))).containsExactly(new Item("tea", 1));
  }
}
