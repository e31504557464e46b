package dev.mizan.contracts.facts;

import java.util.List;

/** The loyalty service's answer to a GET: the tiers that a condition can name. */
public record TierNames(List<String> tierNames) {
  public static final String PATH = "/internal/v1/tiers";
}
