package dev.mizan.engine.form;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.ShopId;

/** What a coupon or a gift rule was made to serve. It changes no price. */
public record PartOf(WholeKind kind, @ShopId String id) implements Body {
  public static final String DESCRIPTION =
      "What it was made to serve. The console lists, switches and deletes the two as one";

  public enum WholeKind {
    @JsonProperty("offer")
    OFFER,
    @JsonProperty("gift")
    GIFT,
    @JsonProperty("coupon")
    COUPON,
    @JsonProperty("challenge")
    CHALLENGE
  }
}
