package dev.mizan.pricing.throttle;

/** Whom unknown codes are counted against. */
public record Guesser(String key) {
  public static Guesser customer(String customerId) {
    return new Guesser("customer/" + customerId);
  }

  /** Whatever a shop's server tells its shoppers apart by. */
  public static Guesser shopper(String key) {
    return new Guesser("shopper/" + key);
  }
}
