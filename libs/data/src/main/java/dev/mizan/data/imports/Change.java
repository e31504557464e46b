package dev.mizan.data.imports;

import org.jspecify.annotations.Nullable;

/** What an import does to one thing. */
public enum Change {
  CREATED,
  UPDATED,
  UNCHANGED;

  public static <T> Change of(@Nullable T before, T after) {
    return before == null ? CREATED : before.equals(after) ? UNCHANGED : UPDATED;
  }
}
