package dev.mizan.engine.quote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnpaidUnitsTest {
  private final TestShop shop = new TestShop().line("cup", "10", 3);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "get: [{qty: 1}], maxSets: 1, effect: {percentOff: 100} | 1",
        "buy: [{qty: 2}], get: [{qty: 1}], effect: {unitPrice: 0} | 1",
        "get: [{qty: 1}], maxSets: 2, effect: {amountOff: 10} | 2",
        "get: [{qty: 1}], effect: {percentOff: 50} | 0",
        "get: [{qty: 1}], maxSets: 1, maxDiscount: 9, effect: {percentOff: 100} | 0"
      })
  void aDealsUnitIsFreeWhereItSavesItsWholePrice(String deal, long free) {
    assertThat(free(shop.offer("{type: 'DEAL', " + deal + "}"))).containsExactly(free);
  }

  @Test
  void aFreeUnitIsFoundThoughItsDiscountIsSpreadOverWhatWasBought() {
    shop.line("pie", "40", 1)
        .offer(
            """
            {type: 'DEAL', effect: {percentOff: 100},
             buy: [{qty: 1, of: {fact: 'line.productId', in: ['pie']}}], get: [{qty: 1}]}""");

    assertThat(free(shop)).containsExactly(1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "type: 'fixed', value: 10, customerIds: ['customer'] | 1",
        "type: 'percent', value: 100, maxDiscount: 10, customerIds: ['customer'] | 1",
        "type: 'fixed', value: 9, customerIds: ['customer'] | 0",
        "type: 'percent', value: 50, customerIds: ['customer'] | 0",
        "type: 'fixed', value: 10 | 0",
        "type: 'percent', value: 100 | 3"
      })
  void aPersonalCodeFreesTheUnitsThatItPaysInFull(String coupon, long free) {
    assertThat(free(shop.coupon("{code: 'K', " + coupon + "}").enter("K"))).containsExactly(free);
  }

  @Test
  void soDoesAnOfferThatItUnlocks() {
    shop.coupon("{code: 'K', type: 'unlock', customerIds: ['customer']}")
        .offer("{type: 'FIXED_OFF', value: 10, couponCode: 'K'}")
        .enter("K");

    assertThat(free(shop)).containsExactly(1);
  }

  private static long[] free(TestShop shop) {
    Quote quote = shop.quote();
    return UnpaidUnits.of(quote, quote.lines());
  }
}
