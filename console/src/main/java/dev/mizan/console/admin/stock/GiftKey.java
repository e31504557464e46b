package dev.mizan.console.admin.stock;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.visit.Links;
import java.util.Optional;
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

  /** The gift of an offer or of a gift rule. A price rule names its own by SKU. */
  public static Optional<GiftKey> namedBy(JsonNode promotion) {
    String prefix = promotion.path("type").asText().equals("BUY_X_GET_Y") ? "get" : "gift";
    return Optional.ofNullable(promotion.path(prefix + "ProductId").textValue())
        .map(id -> new GiftKey(id, promotion.path(prefix + "VariantId").textValue()));
  }
}
