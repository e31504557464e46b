package dev.mizan.contracts.facts;

import java.util.List;
import java.util.Set;

/** Asks an owner which of its promotions leave out any of these values of a fact. */
public record ExclusionQuery(String fact, Set<String> values) {
  public static final String PATH = "/internal/v1/exclusions";

  public record Answer(List<Dependant> dependants) {}
}
