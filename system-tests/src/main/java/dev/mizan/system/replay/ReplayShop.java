package dev.mizan.system.replay;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.ArrayList;
import java.util.List;

/** The invoices' products, and one of each kind of promotion, all in pounds. */
final class ReplayShop implements AutoCloseable {
  private static final int PRODUCTS_PER_CALL = 1000;
  private static final int SHELVES = 10;
  private static final String COUPON = "REPLAY10";

  private final Api merchant;
  private final List<String> created = new ArrayList<>();
  private final String deliveryArea;

  ReplayShop(Sandbox sandbox, Invoices invoices) {
    this.merchant = sandbox.merchant();
    loadProducts(merchant, invoices);
    this.deliveryArea = create("delivery-areas", Json.object("{name: 'Replay', fee: 4.95}"));
    createPromotions(invoices.items().get(0).stockCode());
    sandbox.settleDefinitions();
  }

  /** The body of a quote. Every second cart is delivered, and every third has the coupon. */
  ObjectNode request(Cart cart, int position) {
    List<JsonNode> items =
        cart.lines().stream()
            .map(
                line ->
                    Json.of(
                        "{variantId: ?, quantity: ?}", line.item().variantId(), line.quantity()))
            .toList();
    ObjectNode request =
        Json.object("{currency: 'GBP', shippingMode: 'STORE_PICKUP', items: ?}", items);
    if (position % 2 == 0) {
      request.put("shippingMode", "DELIVERY").put("deliveryAreaId", deliveryArea);
      request.set(
          "address",
          Json.of(
              "{fullName: 'Replay', phone: '020 7946 0000', city: 'London', street: 'High Street'}"));
    }
    return position % 3 == 0 ? request.put("couponCode", COUPON) : request;
  }

  /** Deletes the promotions and the delivery area. */
  @Override
  public void close() {
    created.forEach(path -> merchant.delete(path).data());
  }

  static void loadProducts(Api merchant, Invoices invoices) {
    List<JsonNode> products = new ArrayList<>();
    invoices.items().stream()
        .collect(groupingBy(Item::stockCode))
        .forEach((code, items) -> products.add(product(code, invoices.titleOf(code), items)));
    for (int from = 0; from < products.size(); from += PRODUCTS_PER_CALL) {
      int to = Math.min(products.size(), from + PRODUCTS_PER_CALL);
      merchant.post("/admin/products/bulk", "{products: ?}", products.subList(from, to)).data();
    }
  }

  /** The invoices name no categories, so a code's hash puts it on a shelf. */
  static String shelfOf(String code) {
    return "shelf-" + Math.floorMod(code.hashCode(), SHELVES);
  }

  private static JsonNode product(String code, String title, List<Item> items) {
    List<JsonNode> variants =
        items.stream()
            .map(
                item ->
                    Json.of(
                        "{id: ?, prices: [{currency: 'GBP', amount: ?}]}",
                        item.variantId(),
                        item.pounds()))
            .toList();

    return Json.of(
        "{id: ?, title: ?, categoryId: ?, variants: ?}", code, title, shelfOf(code), variants);
  }

  private void createPromotions(String gift) {
    rule("{categoryId: 'shelf-0'}", "{percentOff: 15}");
    rule("{categoryId: 'shelf-1'}", "{amountOff: 0.25}");
    rule("{categoryId: 'shelf-2'}", "{specialPrice: 1.99}");
    rule("{minQty: 48}", "{percentOff: 3.3333}");
    create(
        "campaigns",
        Json.object(
            "{type: 'percent', value: 7.5, appliesTo: 'categories', categoryIds: ['shelf-0', 'shelf-3']}"));
    create(
        "coupons",
        Json.object(
            "{code: ?, type: 'percent', value: 10, minOrderTotal: 50, maxDiscount: 40}", COUPON));
    create("offers", Json.object("{type: 'PERCENT_OFF', value: 5, categoryIds: ['shelf-4']}"));
    create("offers", Json.object("{type: 'FIXED_OFF', value: 9.99, minTotal: 300}"));
    create("offers", Json.object("{type: 'FREE_SHIPPING', minTotal: 150}"));
    create(
        "offers",
        Json.object(
            "{type: 'BUY_X_GET_Y', buyProductId: ?, buyQty: 6, getProductId: ?}", gift, gift));
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 1000}", gift).data();
    create("gifts", Json.object("{giftProductId: ?, minOrderTotal: 500}", gift));
  }

  private void rule(String conditions, String effects) {
    ObjectNode inPounds = Json.object(conditions).put("currency", "GBP");
    post("promotions/rules", Json.of("{conditions: ?, effects: ?}", inPounds, Json.of(effects)));
  }

  private String create(String collection, ObjectNode body) {
    return post(collection, body.put("currency", "GBP"));
  }

  private String post(String collection, JsonNode body) {
    String id = merchant.post("/admin/" + collection, body).id();
    created.add("/admin/" + collection + "/" + id);
    return id;
  }
}
