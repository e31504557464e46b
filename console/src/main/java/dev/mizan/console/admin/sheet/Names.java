package dev.mizan.console.admin.sheet;

/** Looks up what an id stands for. An id that cannot be looked up is its own name. */
public interface Names {
  String of(Source source, String id);

  /** Whether the reader may name a customer by their email. */
  default boolean findsByEmail() {
    return false;
  }
}
