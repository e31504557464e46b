package dev.mizan.contracts.facts;

import org.jspecify.annotations.Nullable;

/** A definition that stands in the way of a deletion, since it would change with it. */
public record Dependant(String kind, String id, @Nullable String name) {
  /** A refusal names no more than this many. */
  public static final int MOST_NAMED = 10;

  public String label() {
    return "the " + kind + " " + (name == null ? id : name);
  }
}
