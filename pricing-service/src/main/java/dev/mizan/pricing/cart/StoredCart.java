package dev.mizan.pricing.cart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A customer's cart. One that was never written is empty, at revision 0.
 *
 * @param revision rises with every edit of the items
 * @param unpaidOrderId the order last made from it
 * @param points to pay with, where a request names none
 */
public record StoredCart(
    List<Entry> items, long revision, @Nullable String unpaidOrderId, long points) {

  public record Entry(String variantId, int quantity) {}

  public List<Item> asItems() {
    return items.stream()
        .map(entry -> new Item(entry.variantId(), null, entry.quantity()))
        .toList();
  }

  /** Whether it has at least these quantities, by variant. */
  public boolean has(Map<String, Long> goods) {
    Map<String, Integer> own = quantities();
    return goods.entrySet().stream()
        .allMatch(each -> own.getOrDefault(each.getKey(), 0) >= each.getValue());
  }

  Map<String, Integer> without(Map<String, Long> goods) {
    Map<String, Integer> left = quantities();
    goods.forEach(
        (variantId, quantity) ->
            left.computeIfPresent(
                variantId, (same, own) -> own > quantity ? own - quantity.intValue() : null));
    return left;
  }

  /** A copy, in the order of the lines. */
  Map<String, Integer> quantities() {
    Map<String, Integer> quantities = new LinkedHashMap<>();
    items.forEach(entry -> quantities.put(entry.variantId(), entry.quantity()));
    return quantities;
  }
}
