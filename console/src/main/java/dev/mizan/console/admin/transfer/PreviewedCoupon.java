package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.kind.State;
import java.time.Instant;

/** A coupon as an import would store it. */
public record PreviewedCoupon(JsonNode document, Item item, String change) {
  static PreviewedCoupon of(JsonNode document) {
    return new PreviewedCoupon(document, Item.of(document), document.path("change").asText());
  }

  public Kind kind() {
    return PromotionKinds.COUPONS;
  }

  /** By its switch and its dates. A dry run does not tell its uses, so it is never called live. */
  public State stateAt(Instant now) {
    State state = item.status(kind(), now).state();
    return state == State.LIVE ? State.ON : state;
  }
}
