package dev.mizan.system.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** The merchant's side of a run. Closing it deletes its promotions, and restores the settings. */
public final class Shop implements AutoCloseable {
  private final Api merchant;
  private final Deque<Runnable> undoSteps = new ArrayDeque<>();

  public Shop(Api merchant) {
    this.merchant = merchant;
  }

  Api merchant() {
    return merchant;
  }

  /** Orders expire and earn within seconds, at the rates that {@link Price} reckons with. */
  void applySettings() {
    set(
        "/admin/settings",
        Json.object(
            "{holdTtl: 'PT6S', vatIncludedInPrices: true, ruleSelection: 'saving', maxCodes: 2, maxUndeliveredCodOrders: 1000}"));
    set(
        "/admin/loyalty/settings",
        Json.object(
            "{returnWindow: 'PT2S', pointValue: ?, cashbackPercent: ?, tiers: [], minOrderTotal: 100, minPoints: 50, maxRedeemPercent: 50}",
            Aisle.major(Price.POINT_MINOR),
            Price.CASHBACK_PERCENT));
  }

  public String create(String collection, String body, Object... values) {
    String id = merchant.post(collection, body, values).id();
    undoSteps.push(() -> merchant.delete(collection + "/" + id));
    return id;
  }

  public void set(String path, ObjectNode values) {
    ObjectNode before = (ObjectNode) merchant.get(path).data();
    before.retain(values.propertyStream().map(Map.Entry::getKey).toList());
    merchant.patch(path, values).data();
    undoSteps.push(() -> merchant.patch(path, before).data());
  }

  @Override
  public void close() {
    undoSteps.forEach(Runnable::run);
  }
}
