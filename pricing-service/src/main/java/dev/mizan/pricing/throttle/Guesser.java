package dev.mizan.pricing.throttle;

/** Whom unknown codes are counted against. */
public record Guesser(String key) {
  public static Guesser customer(String customerId) {
    return new Guesser("customer/" + customerId);
  }
}
