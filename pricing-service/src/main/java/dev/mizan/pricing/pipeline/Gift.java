package dev.mizan.pricing.pipeline;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.common.promotion.GiftKey;

/** A gift that the customer gets. */
public record Gift(GiftKey key, long qty, Titles titles, Source source) {

  public enum Source {
    @JsonProperty("offer")
    OFFER,
    @JsonProperty("rule")
    RULE
  }
}
