package dev.mizan.system.holds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Response;
import org.junit.jupiter.api.Test;

class GiftStockIT extends LedgerTest {
  private static final String STOCK = "/admin/gift-stock";

  @Test
  void stockIsKeptApartForAProductAndEachOfItsVariants() {
    String id = unique("ספל / 50%");
    set("{productId: ?, onHand: 1}", id);
    set("{productId: ?, variantId: 'red', onHand: 2}", id);
    set("{productId: ?, onHand: 3}", id + " large");

    Response first = merchant.get(stockOf(id) + "&limit=1");
    Response second =
        merchant.get(stockOf(id) + "&cursor=" + first.json().at("/page/next").asText());

    assertShown(stockOf(id), "{variantId: null, onHand: 1, reserved: 0, available: 1}");
    assertThat(second.data().findValuesAsText("variantId")).containsExactly("red");
    assertThat(merchant.put(STOCK, second.data().get(0)).data()).isEqualTo(second.data().get(0));
  }

  @Test
  void stockCannotFallBelowWhatIsReserved() {
    String gift = gift(2, 5);
    String rule = create("/admin/gifts", "{giftProductId: ?, isActive: false}", gift);
    awaitQuoted(cart(), 10000);
    SANDBOX.newCustomer().post("/checkout/external", cart()).data(201);

    merchant.put(STOCK, "{productId: ?, onHand: 1}", gift).error(409, "CONFLICT");
    merchant.post(STOCK + "/adjust", "{productId: ?, delta: -4}", gift).error(409, "CONFLICT");
    assertShown(rule, "{availableStock: 3}");
    merchant.post(STOCK + "/adjust", "{productId: ?, delta: -3}", gift).data();
    assertShown(stockOf(gift), "{onHand: 2, reserved: 2, available: 0}");
  }

  @Test
  void anAdjustmentUnderOneKeyCountsOnceAndIsInTheHistory() {
    String id = set("{productId: ?, onHand: 10}", product).get("id").asText();
    Api keyed = merchant.withHeader("Idempotency-Key", code);

    Response first = keyed.post(STOCK + "/adjust", "{productId: ?, delta: 5}", product);
    Response second = keyed.post(STOCK + "/adjust", "{delta: 5, productId: ?}", product);

    assertThat(second.data(200)).isEqualTo(first.data(200));
    keyed
        .post(STOCK + "/adjust", "{productId: ?, delta: 6}", product)
        .error(422, "IDEMPOTENCY_MISMATCH");
    assertShown(stockOf(product), "{onHand: 15}");
    assertThat(merchant.get(STOCK + "/" + id + "/history").data())
        .extracting(
            entry ->
                entry.get("by").asText()
                    + " "
                    + entry.at("/before/onHand").asText("none")
                    + " "
                    + entry.at("/after/onHand"))
        .containsExactly("merchant 10 15", "merchant none 10");
  }

  @Test
  void badInputNamesItsFields() {
    assertThat(merchant.put(STOCK, "{onHand: -1, onhand: 2}").invalidFields())
        .containsExactlyInAnyOrder("productId", "onHand", "onhand");
    assertThat(merchant.post(STOCK + "/adjust", "{productId: 'a', delta: 1.5}").invalidFields())
        .containsExactly("delta");
    assertThat(merchant.get(STOCK + "?cursor=nonsense").invalidFields()).containsExactly("cursor");
    merchant.get(STOCK + "/unknown!/history").error(404, "NOT_FOUND");
  }

  @Test
  void onlyAMerchantMayUseTheRoutes() {
    assertNeedsRole("PROMOS_WRITE", "GET", STOCK);
    assertNeedsRole("PROMOS_WRITE", "PUT", STOCK);
    assertNeedsRole("PROMOS_WRITE", "POST", STOCK + "/adjust");
    assertNeedsRole("PROMOS_WRITE", "GET", STOCK + "/any/history");
  }

  private JsonNode set(String body, String productId) {
    return merchant.put(STOCK, body, productId).data();
  }
}
