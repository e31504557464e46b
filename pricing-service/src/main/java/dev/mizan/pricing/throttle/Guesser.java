package dev.mizan.pricing.throttle;

/** Whom unknown codes are counted against. */
public record Guesser(String key) {
  private static final String CLIENT = "client/";
  private static final int ALLOWED = 20;

  /** All the guests of a shop share these. */
  private static final int ALLOWED_A_CLIENT = 200;

  /** A shop's server, for its requests that name neither a customer nor a shopper. */
  public static Guesser client(String sub) {
    return new Guesser(CLIENT + sub);
  }

  public static Guesser customer(String customerId) {
    return new Guesser("customer/" + customerId);
  }

  /** Whatever a shop's server tells its shoppers apart by. */
  public static Guesser shopper(String key) {
    return new Guesser("shopper/" + key);
  }

  /** How many unknown codes in a minute block it. */
  int allowed() {
    return key.startsWith(CLIENT) ? ALLOWED_A_CLIENT : ALLOWED;
  }
}
