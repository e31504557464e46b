package dev.mizan.web.api;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;

/**
 * The body of a route that takes none. Whoever sends a field, such as {@code dryRun}, expects less
 * to happen than would.
 */
public record NoFields() implements Body {
  public static void require(RawBody body) {
    Problems problems = new Problems();
    body.json().fieldNames().forEachRemaining(name -> problems.add(name, "is not taken here"));
    problems.throwIfAny();
  }
}
