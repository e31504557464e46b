package dev.mizan.system.quote;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuoteIT extends ShopTest {
  private static final String QUOTE = "/checkout/quote";

  @Test
  void aQuoteShowsEveryStepInBothUnits() {
    String id = product(100);
    String code = unique("SAVE");
    String rule = ruleOn(id, "{badge: 'New'}");
    String campaign =
        createForThisTest("/admin/campaigns", "{name: 'Ten', type: 'percent', value: 10}");
    createForThisTest("/admin/coupons", "{code: ?, type: 'percent', value: 15}", code);
    createForThisTest(
        "/admin/offers", "{nameHe: 'חמש', type: 'PERCENT_OFF', value: 5, priority: 1}");
    createForThisTest("/admin/offers", "{type: 'FREE_SHIPPING'}");
    String far = createForThisTest("/admin/offers", "{type: 'FIXED_OFF', value: 9, minTotal: 160}");
    String point = createForThisTest("/admin/pickup-points", "{name: 'Kiosk', fee: 25}");
    SANDBOX.settleDefinitions();

    JsonNode quote =
        customer
            .post(
                QUOTE,
                "{shippingMode: 'PICKUP_POINT', pickupPointId: ?, couponCode: ?, currency: '',"
                    + " address: {city: ''}, theme: 'dark', items: [{productId: ?, qty: 2}]}",
                point,
                " " + code.toLowerCase(Locale.ROOT),
                id)
            .data(200);

    assertHas(
        quote,
        """
        {currency: 'ILS', subtotal: 200, subtotalMinor: 20000, shippingFee: 0, shippingTotal: 0,
         total: 145.35, totalMinor: 14535, vatRate: 0.18, vatIncludedInPrices: true,
         vatAmount: 22.17, totalBeforeVat: 123.18, totalAfterVat: 145.35, gifts: [],
         discounts: {campaign: {amount: 20}, coupon: {code: ?, amount: 27}, offer: {amount: 7.65}},
         items: [{variantId: ?, titleAr: 'Mug', qty: 2, originalUnitPrice: 100, unitPrice: 100,
                  lineTotal: 200, badge: 'New', appliedRuleId: ?, total: 145.35,
                  discounts: {campaign: 20, coupon: 27, offer: 7.65}}],
         meta: {shippingFeeBase: 25, freeShipping: true, campaignId: ?, campaignName: 'Ten',
                appliedOffers: [{nameAr: 'חמש', discount: 7.65, value: 5},
                                {type: 'FREE_SHIPPING', discount: 0, shippingWaived: 25}],
                hints: [{kind: 'offer', id: ?, missing: 9.14, missingMinor: 914}],
                giftWarnings: [], couponAvailability: {available: true}}}
        """,
        code,
        id,
        rule,
        campaign,
        far);
    assertThat(quote.get("meta").has("explanation")).isFalse();
  }

  @Test
  void theStoredCartIsQuotedUnlessItemsAreSent() {
    String mug = product(10);
    String pen = product(1);
    String stored = "{shippingMode: 'STORE_PICKUP'}";
    customer.post(QUOTE, stored).error(400, "CART_EMPTY");

    customer.put(
        "/cart", "{items: [{productId: ?, qty: 1}, {variantId: ?, quantity: 2}]}", mug, mug);
    customer.put("/cart/items/" + pen, "{quantity: 4}").data(200);

    assertHas(
        customer.get("/cart").data(),
        "{items: [{variantId: ?, quantity: 3}, {variantId: ?, quantity: 4}], revision: 2}",
        mug,
        pen);
    JsonNode quote = customer.post(QUOTE, stored).data();
    assertHas(quote, "{total: 34, discounts: {coupon: {code: null}}, meta: {campaignId: null}}");
    assertThat(quote.get("meta").has("couponAvailability")).isFalse();
    assertHas(customer.post(QUOTE, pickup(pen, 1)).data(), "{total: 1}");
    assertHas(SANDBOX.newCustomer().get("/cart").data(), "{items: []}");
    assertHas(
        customer.put("/cart/items/" + mug, "{qty: 0}").data(), "{items: [{variantId: ?}]}", pen);
    assertHas(customer.put("/cart/items/gone", "{qty: 1}").data(), "{unavailable: ['gone']}");
    assertHas(customer.delete("/cart").data(200), "{items: []}");
  }

  @Test
  void aBadEditOfTheCartLosesNothing() {
    String mug = product(10);
    customer.put("/cart/items/" + mug, "{quantity: 1}").data();

    assertThat(customer.put("/cart", "{items: [{quantity: 0}]}").invalidFields())
        .containsExactlyInAnyOrder("items[0].variantId", "items[0].quantity");
    assertThat(customer.put("/cart/items/" + mug, "{quantity: 1.5}").invalidFields())
        .containsExactly("quantity");
    customer.put("/cart", "{items: [{productId: 'gone', qty: 1}]}").error(400, "ITEM_UNAVAILABLE");

    assertHas(customer.get("/cart").data(), "{items: [{variantId: ?, quantity: 1}]}", mug);
  }

  @Test
  void everyBadFieldOfAQuoteIsNamedAtOnce() {
    assertThat(customer.post(QUOTE, "{}").invalidFields()).containsExactly("shippingMode");
    assertThat(customer.post(QUOTE, "{shippingMode: 'PICKUP_POINT'}").invalidFields())
        .containsExactly("pickupPointId");
    assertThat(
            customer
                .post(
                    QUOTE,
                    "{shippingMode: 'DELIVERY', address: {fullName: 'A', phone: ' ', city: 7},"
                        + " couponCode: ?, currency: 'shekel', items: [{variantId: 'v', qty: 1000001}]}",
                    "X".repeat(41))
                .invalidFields())
        .containsExactlyInAnyOrder(
            "deliveryAreaId",
            "address.phone",
            "address.city",
            "address.street",
            "couponCode",
            "currency",
            "items[0].quantity");
    customer.raw("POST", QUOTE, "application/json", "{\"items\": [").error(400, "VALIDATION_ERROR");
  }

  @Test
  void everyItemThatCannotBeSoldIsNamed() {
    String euros = product(unique("p"), "{currency: 'EUR', amount: 5}");
    String off = product(5);
    merchant.patch("/admin/products/" + off, "{isActive: false}").data();
    String fine = product(5);

    JsonNode error =
        customer
            .post(
                QUOTE,
                "{shippingMode: 'STORE_PICKUP', items: ?}",
                Stream.of(fine, "gone", off, euros)
                    .map(id -> Map.of("variantId", id, "qty", 1))
                    .toList())
            .error(400, "ITEM_UNAVAILABLE");

    assertHas(
        error.get("details"),
        "[{variantId: 'gone', reason: 'unknown'}, {variantId: ?, reason: 'inactive'},"
            + " {variantId: ?, reason: 'no_price'}]",
        off,
        euros);
  }

  @Test
  void shippingMustExistBeActiveAndBeInTheCartsCurrency() {
    String points = "/admin/pickup-points";
    String shut = createForThisTest(points, "{name: 'Shut', fee: 1, isActive: false}");
    String abroad = createForThisTest(points, "{name: 'Abroad', fee: 1, currency: 'EUR'}");
    ObjectNode request = pickup(product(5), 1).put("shippingMode", "PICKUP_POINT");

    for (String id : List.of("nowhere", shut, abroad)) {
      customer.post(QUOTE, request.put("pickupPointId", id)).error(400, "SHIPPING_UNAVAILABLE");
    }
  }

  @Test
  void theAccountTypeComesFromTheTokenAlone() {
    String id = product(unique("p"), "{amount: 20, wholesaleAmount: 15}");
    Api wholesaler = SANDBOX.signedIn("{sub: 'w', accountType: 'wholesale'}");

    assertHas(
        customer.post(QUOTE, pickup(id, 1).put("accountType", "wholesale")).data(), "{total: 20}");
    assertHas(wholesaler.post(QUOTE, pickup(id, 1)).data(), "{total: 15}");
  }

  @Test
  void anAmountOrAQuantityPastItsLimitIsRefusedRatherThanWrapped() {
    String dear = product("90000000000000");
    ObjectNode twice = pickup(product("0.05"), 1_000_000);

    assertHas(customer.post(QUOTE, twice).data(), "{total: 50000}");
    twice.withArray("items").add(twice.at("/items/0"));
    assertThat(customer.post(QUOTE, twice).invalidFields()).containsExactly("items");
    assertThat(customer.post(QUOTE, pickup(dear, 1_000_000)).invalidFields()).hasSize(1);
  }

  @Test
  void aCartHoldsTwoThousandLinesAndNoMore() {
    String prefix = unique("big");
    ArrayNode items = Json.MAPPER.createArrayNode();
    for (String half : List.of("a", "b")) {
      ArrayNode variants = Json.MAPPER.createArrayNode();
      for (int i = 0; i < 1_000; i++) {
        variants.add(Json.of("{id: ?, prices: [{amount: 0.99}]}", prefix + half + i));
        items.add(Json.of("{variantId: ?, quantity: 1}", prefix + half + i));
      }
      merchant
          .put("/admin/products/" + prefix + half, "{title: 'x', variants: ?}", variants)
          .data();
      afterThisTest(() -> merchant.delete("/admin/products/" + prefix + half));
    }
    SANDBOX.settleDefinitions();
    customer.put("/cart", "{items: ?}", items).data();

    assertHas(customer.post(QUOTE, "{shippingMode: 'STORE_PICKUP'}").data(), "{total: 1980}");
    customer.put("/cart/items/one-more", "{quantity: 1}").error(400, "VALIDATION_ERROR");
    items.add(items.get(0));
    assertThat(
            customer.post(QUOTE, "{shippingMode: 'STORE_PICKUP', items: ?}", items).invalidFields())
        .containsExactly("items");
  }

  @Test
  void aQuoteWhoseLinesAllBearAnotherVatRateShowsThatRate() {
    String id = product(100);
    merchant.patch("/admin/products/" + id, "{vatRate: 0.05}").data();
    SANDBOX.settleDefinitions();

    assertHas(customer.post(QUOTE, pickup(id, 1)).data(), "{vatRate: 0.05, vatAmount: 4.76}");
  }

  @Test
  void decliningUnavailableGiftsKeepsThoseInStock() {
    String mug = product(100);
    String pen = product(5);
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 4}", pen).data();
    createForThisTest("/admin/gifts", "{giftProductId: ?, requiredProductId: ?}", pen, mug);
    createForThisTest("/admin/gifts", "{giftProductId: ?, requiredProductId: ?}", product(5), mug);
    SANDBOX.settleDefinitions();
    ObjectNode cart = pickup(mug, 1);
    customer.post("/checkout/cod", cart).error(400, "GIFT_OUT_OF_STOCK");
    assertThat(customer.post(QUOTE, cart.put("declineGifts", "some")).invalidFields())
        .containsExactly("declineGifts");

    cart.put("declineGifts", "unavailable");

    String onlyThePen = "{gifts: [{productId: ?}]}";
    assertHas(anonymous.post("/pricing/quote", cart).data(), onlyThePen, pen);
    assertHas(merchant.post("/admin/simulate", cart).data(), onlyThePen, pen);
    assertHas(customer.post(QUOTE, cart).data(), onlyThePen, pen);
    assertHas(customer.post("/checkout/cod", cart).data(201), onlyThePen, pen);
  }

  @Test
  void theLargestCartIsPricedUnderTwelveFullGroupsAndRefusedPastTheLimitOfWork() {
    String category = unique("c");
    ObjectNode cart = Json.object("{shippingMode: 'STORE_PICKUP', items: []}");
    for (int half = 0; half < 2; half++) {
      String id = unique("p");
      ObjectNode product = Json.object("{title: 'Bead', categoryId: ?, variants: []}", category);
      for (int i = 0; i < 1_000; i++) {
        product.withArray("variants").add(Json.of("{id: ?, prices: [{amount: 10}]}", id + "-" + i));
        cart.withArray("items").add(Json.of("{variantId: ?, qty: 1}", id + "-" + i));
      }
      merchant.put("/admin/products/" + id, product).data();
      afterThisTest(() -> merchant.delete("/admin/products/" + id));
    }
    for (int i = 0; i < 12; i++) {
      String group = unique("g");
      merchant.put("/admin/promotion-groups/" + group, "{name: 'Two', max: 2}").data();
      afterThisTest(() -> merchant.delete("/admin/promotion-groups/" + group));
      for (int off = 1; off <= 32; off++) {
        createForThisTest(
            "/admin/offers",
            "{type: 'DEAL', categoryIds: [?], get: [{qty: 4}], effect: {amountOff: ?}, maxSets: 1, group: ?}",
            category,
            off,
            group);
      }
    }
    for (int i = 0; i < 200; i++) {
      createForThisTest(
          "/admin/offers", "{type: 'FIXED_OFF', value: 1, categoryIds: [?]}", category);
    }
    SANDBOX.settleDefinitions();

    assertHas(
        anonymous.post("/pricing/quote", cart).data(), "{total: ?}", 20_000 - 12 * (32 + 31) - 200);

    assertThat(
            anonymous.post("/pricing/cart", cart).error(413, "TOO_LARGE").path("message").asText())
        .contains("prior prices");

    List<JsonNode> tests = Collections.nCopies(200, Json.of("{fact: 'line.quantity', gte: 1}"));
    for (int i = 0; i < 40; i++) {
      createForThisTest(
          "/admin/offers",
          "{type: 'FIXED_OFF', value: 1, categoryIds: [?], target: {all: ?}}",
          category,
          tests);
    }
    SANDBOX.settleDefinitions();
    assertThat(
            anonymous.post("/pricing/quote", cart).error(413, "TOO_LARGE").path("message").asText())
        .contains("2,000 lines", "20,000,000");
    anonymous.post("/pricing/cart", cart).error(413, "TOO_LARGE");
    customer.post("/checkout/cod", cart).error(413, "TOO_LARGE");
    merchant.post("/admin/simulate", cart).error(413, "TOO_LARGE");
  }
}
