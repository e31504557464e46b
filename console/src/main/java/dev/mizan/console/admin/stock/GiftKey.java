package dev.mizan.console.admin.stock;

import dev.mizan.console.visit.Links;
import org.jspecify.annotations.Nullable;

/** What stock is kept for. Without a variant it is the product's own. */
public record GiftKey(String productId, @Nullable String variantId) {
  /** Opens the form that changes its stock. */
  public String link() {
    return "/console/gift-stock?productId="
        + Links.encode(productId)
        + (variantId == null ? "" : "&variantId=" + Links.encode(variantId))
        + "#change";
  }
}
