package dev.mizan.console.admin.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.sheet.Wording;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import java.io.IOException;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentenceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      rules | {'effects': {'percentOff': 15}, 'conditions': {'productId': 'Mug', 'minQty': 3}} | 15% off Mug, from a quantity of 3.
      rules | {'effects': {'specialPrice': 9}, 'target': {'fact': 'line.categories', 'in': ['Tea', 'Soap']}} | Tea or Soap for ₪9.00 each.
      campaigns | {'type': 'fixed', 'value': 5, 'perSpend': 50, 'currency': 'USD', 'appliesTo': 'all', 'productIds': ['Idle']} | $5.00 off for every $50.00.
      coupons | {'code': 'HI', 'type': 'percent', 'value': 10, 'firstOrderOnly': true, 'excludeCategoryIds': ['Wine']} | 10% off the order, except Wine, with the code HI, on a first order.
      coupons | {'code': 'SECRET', 'type': 'fixed', 'value': 5, 'issuedOnly': true} | ₪5.00 off the order, with a single-use code.
      offers | {'type': 'DEAL', 'categoryIds': ['Soap'], 'buy': [{'qty': 2}], 'get': [{'qty': 1}], 'effect': {'percentOff': 100}} | Buy 2 and get 1 free on Soap.
      offers | {'type': 'FIXED_OFF', 'tiers': [{'minSpend': 200, 'value': 20}, {'minSpend': 400, 'value': 60}]} | ₪20.00 off from ₪200.00 or ₪60.00 off from ₪400.00.
      offers | {'type': 'PERCENT_OFF', 'tiers': [{'minSpend': 200, 'value': 5}], 'freeShippingFrom': 300} | 5% off from ₪200.00, and free shipping from ₪300.00.
      offers | {'type': 'DEAL', 'productIds': ['Mug'], 'get': [{'qty': 1}], 'effect': {'percentOff': 40}, 'limits': [{'counts': 'units', 'max': 5}]} | 40% off Mug, for at most 5 of the units in all.
      offers | {'type': 'FREE_SHIPPING', 'when': {'all': [{'not': {'fact': 'order.city', 'in': ['Eilat']}}, {'fact': 'customer.isGuest', 'in': [false]}]}} | Free shipping, when the city is not Eilat and the shopper is signed in.
      offers | {'type': 'BUY_X_GET_Y', 'buyProductId': 'Oil', 'buyQty': 2, 'getProductId': 'Thyme'} | Thyme as a gift with every 2 × Oil.
      gifts | {'giftProductId': 'Bag', 'minOrderTotal': 300, 'limits': [{'counts': 'orders', 'max': 1, 'perCustomer': true, 'every': 'month'}]} | Bag as a gift, on orders from ₪300.00, at most 1× for each customer a month.
      challenges | {'counts': 'orders', 'goal': 5, 'repeats': true, 'gives': {'points': 100}} | 100 points for every 5 orders.
      """)
  void aPromotionIsToldWithItsTargetsAndTerms(String kind, String promotion, String english)
      throws IOException {
    assertThat(said("en", kind, promotion)).isEqualTo(english);
    assertThat(said("ar", kind, promotion)).containsPattern("\\p{IsArabic}");
    assertThat(said("he", kind, promotion)).containsPattern("\\p{IsHebrew}");
  }

  private static String said(String language, String kind, String promotion) throws IOException {
    Wording wording =
        new Wording(
            new Words(Preference.of(language, null), ZoneId.of("Asia/Jerusalem")),
            "ILS",
            (source, id) -> id);
    return Bidi.plain(
        new Sentence(
                Kinds.named(kind), ApiJson.MAPPER.readTree(promotion.replace('\'', '"')), wording)
            .whole());
  }
}
