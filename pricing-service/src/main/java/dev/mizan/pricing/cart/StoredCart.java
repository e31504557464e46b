package dev.mizan.pricing.cart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A customer's cart. One that was never written is empty, at revision 0.
 *
 * @param revision rises with every edit of the items
 * @param unpaidOrderId the order last made from it, whose holds a quote of it counts as free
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
}
