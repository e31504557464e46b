package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.Terms;
import org.jspecify.annotations.Nullable;

/** A promotion and its verdict. */
public record Judged(Terms terms, Verdict verdict) {

  public Kind kind() {
    return Kind.of(terms);
  }

  public String id() {
    return terms.header().id();
  }

  public @Nullable String name() {
    return Names.of(terms);
  }

  public long discount() {
    return verdict.discount();
  }
}
