package dev.mizan.pricing.integration;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.money.VatRate;

public enum Tax {
  @JsonProperty("included")
  INCLUDED,
  @JsonProperty("added")
  ADDED,
  /** The shop works it out itself, on the discounted lines. */
  @JsonProperty("none")
  NONE;

  Policy over(Policy policy) {
    return policy.withVat(this == NONE ? new VatRate(0) : policy.vatRate(), this == INCLUDED);
  }
}
