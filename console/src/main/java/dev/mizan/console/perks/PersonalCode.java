package dev.mizan.console.perks;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A code that works once, for one customer. */
public record PersonalCode(
    String code, String state, @Nullable Instant endsAt, @Nullable Terms terms) {
  public record Terms(@Nullable String name) {}

  public boolean isAvailable() {
    return state.equals("available");
  }
}
