package dev.mizan.system.audit;

import java.util.stream.Stream;

/**
 * @param subject the order, pool or wallet. With the kind, it tells one mismatch from another
 * @param detail has the figures, so it changes when they do
 */
public record Mismatch(String kind, String subject, String detail) {
  /** None if the two are equal. */
  public static Stream<Mismatch> unlessEqual(
      String kind, String subject, Object found, Object expected) {
    return found.equals(expected)
        ? Stream.empty()
        : Stream.of(new Mismatch(kind, subject, "found " + found + ", expected " + expected));
  }

  /** One line, whatever the ids in it hold. */
  @Override
  public String toString() {
    return (kind + ": " + subject + ": " + detail).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }
}
