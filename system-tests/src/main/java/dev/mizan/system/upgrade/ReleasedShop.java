package dev.mizan.system.upgrade;

import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Wait;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fills an empty sandbox with one of everything that a shop stores, and leaves some work open.
 * Nothing in it falls due for a century, so what it reads today it must read on any later day.
 */
final class ReleasedShop {
  private final Sandbox sandbox;
  private final Api merchant;
  private final Recorder recorder;

  private ReleasedShop(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.merchant = sandbox.merchant();
    this.recorder = new Recorder(sandbox);
  }

  /** Kafka is down afterwards, with events unread and unsent. */
  static Notes build(Sandbox sandbox) {
    ReleasedShop shop = new ReleasedShop(sandbox);
    shop.define();
    shop.sell();
    IntegratedShop integrated = new IntegratedShop(shop.recorder);
    integrated.build();
    new Kafka(sandbox)
        .awaitConsumed(
            "mizan.orders",
            List.of(
                "promotions-service",
                "coupon-service",
                "gift-inventory-service",
                "loyalty-service"));
    Wait.until(
        "the referral is paid",
        () -> sandbox.customer("dana").get("/customer/points/history").text().contains("REFERRAL"));
    integrated.leaveARecordUnread();
    sandbox.part("kafka").killAndKeepDown();
    sandbox.part("loyalty-service").bringBack();
    integrated.leaveEventsUnsent();
    shop.recorder.order(
        "unsent",
        "noor",
        "cod",
        "{shippingMode: 'STORE_PICKUP', couponCode: 'LATE', items: [{variantId: 'tea', qty: 1}]}");
    shop.readEverything();
    integrated.read();
    return shop.recorder.notes();
  }

  private void define() {
    merchant.patch("/admin/settings", "{holdTtl: 'P100Y', vatRate: 0.17}").data();
    merchant
        .patch(
            "/admin/loyalty/settings",
            "{validity: 'P100Y', returnWindow: 'PT1S', sellerSharePercent: 50}")
        .data();
    merchant
        .put(
            "/admin/products/mug",
            "{title: 'Mug', variants: [{id: 'mug', prices: [{amount: 90}]}]}")
        .data();
    merchant
        .put(
            "/admin/products/mug",
            "{title: 'Mug', titleHe: 'ספל', titleAr: 'كوب', categoryId: 'kitchen', sellerId: 'pottery', variants: [{id: 'mug', sku: 'MUG', prices: [{amount: 100, wholesaleAmount: 80}]}]}")
        .data();
    merchant
        .put(
            "/admin/products/tea",
            "{title: 'Tea', vatRate: 0, variants: [{id: 'tea', prices: [{amount: 30}]}]}")
        .data();
    merchant.put("/admin/gift-stock", "{productId: 'tea', onHand: 20}").data();
    recorder.create("area", "/admin/delivery-areas", "{name: 'Haifa', fee: 25}");
    recorder.create(
        "rule",
        "/admin/promotions/rules",
        "{name: 'Mugs', conditions: {productId: 'mug'}, effects: {percentOff: 10}, maxUses: 50}");
    recorder.create(
        "campaign",
        "/admin/campaigns",
        "{type: 'percent', value: 5, appliesTo: 'categories', categoryIds: ['kitchen'], budget: 500}");
    recorder.create(
        "offer",
        "/admin/offers",
        "{type: 'FIXED_OFF', value: 3, productIds: ['mug'], endAt: '2999-12-31'}");
    recorder.create("gift", "/admin/gifts", "{giftProductId: 'tea', requiredProductId: 'mug'}");
    recorder.create("banner", "/admin/banners", "{title: 'Ten off', couponCode: 'TEN'}");
    recorder.create(
        "bonus", "/admin/loyalty/campaigns", "{trigger: 'ORDER', points: 7, minOrderTotal: 100}");
    recorder.create(
        "coupon", "/admin/coupons", "{code: 'TEN', type: 'fixed', value: 5, usageLimit: 10}");
    merchant.patch(recorder.id("coupon"), "{value: 10}").data();
    Job.ofCsv(
            merchant,
            recorder.id("coupon") + "/codes",
            HttpRequest.BodyPublishers.ofString("code\nONCE-A\nONCE-B\nONCE-C"))
        .result();
    recorder.remember(
        "lateCoupon",
        "/admin/coupons/"
            + merchant.post("/admin/coupons", "{code: 'LATE', type: 'fixed', value: 1}").id());
    recorder.remember(
        "deleted",
        "/admin/offers/" + merchant.post("/admin/offers", "{type: 'FREE_SHIPPING'}").id());
    merchant.delete(recorder.id("deleted")).data();
    sandbox.settleDefinitions();
  }

  private void sell() {
    recorder.keyed(
        "merchant",
        "/admin/loyalty/adjustments",
        "{customerId: 'omar', points: 900, reason: 'Goodwill'}");
    recorder.keyed(
        "merchant",
        "/admin/loyalty/activities",
        "{id: 'a1', type: 'REGISTERED', customerId: 'omar', referralCode: ?}",
        sandbox.customer("dana").get("/customer/points").data().get("referralCode"));
    recorder.order(
        "refunded",
        "omar",
        "cod",
        "{shippingMode: 'DELIVERY', deliveryAreaId: ?, address: {fullName: 'عمر', phone: '050', city: 'Haifa', street: 'Herzl'}, couponCode: 'ONCE-A', points: 200, items: [{variantId: 'mug', qty: 3}, {variantId: 'tea', qty: 1}]}",
        recorder.id("area").replaceFirst(".*/", ""));
    recorder.keyed("merchant", "/order/deliver", "{orderId: ?}", recorder.id("refunded"));
    recorder.keyed(
        "merchant",
        "/order/refund",
        "{orderId: ?, items: [{variantId: 'mug', quantity: 1}]}",
        recorder.id("refunded"));
    recorder.order(
        "paid",
        "dana",
        "external",
        "{shippingMode: 'STORE_PICKUP', couponCode: 'TEN', items: [{variantId: 'mug', qty: 2}]}");
    merchant.post("/order/confirm", "{orderId: ?}", recorder.id("paid")).data();
    recorder.order(
        "abandoned",
        "dana",
        "external",
        "{shippingMode: 'STORE_PICKUP', couponCode: 'ONCE-C', items: [{variantId: 'mug', qty: 1}]}");
    sandbox.customer("omar").put("/cart", "{items: [{variantId: 'mug', qty: 2}]}").data();
    recorder.order(
        "unpaid",
        "omar",
        "external",
        "{shippingMode: 'STORE_PICKUP', couponCode: 'ONCE-B', points: 100}");
  }

  private void readEverything() {
    Stream.of(
            "/admin/settings",
            "/admin/loyalty/settings",
            "/admin/products/mug",
            recorder.id("deleted"),
            recorder.id("coupon"))
        .forEach(path -> recorder.read("merchant", path + "/history"));
    Stream.of("area", "rule", "campaign", "offer", "gift", "banner", "bonus", "coupon")
        .forEach(name -> recorder.read("merchant", recorder.id(name)));
    Stream.of(
            "/admin/settings",
            "/admin/loyalty/settings",
            "/admin/products",
            "/admin/gift-stock",
            "/admin/orders",
            recorder.id("coupon") + "/codes",
            recorder.id("coupon") + "/redemptions",
            "/admin/reports/promotions?from=2000-01-01&to=2999-12-31",
            "/admin/loyalty/reports/settlement")
        .forEach(path -> recorder.read("merchant", path));
    for (String customer : List.of("dana", "omar")) {
      Stream.of("/cart", "/customer/points", "/customer/points/history")
          .forEach(path -> recorder.read(customer, path));
    }
  }
}
