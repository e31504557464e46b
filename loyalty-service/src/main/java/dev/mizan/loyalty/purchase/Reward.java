package dev.mizan.loyalty.purchase;

import java.util.Set;

/**
 * What an order earns, on what is kept of it.
 *
 * @param earned whether its return window has ended
 * @param campaigns those that its bonus comes from; it takes one of the customer's uses of each
 */
public record Reward(boolean earned, long cashback, long bonus, Set<String> campaigns) {
  static final Reward NONE = new Reward(false, 0, 0, Set.of());

  public long pending() {
    return earned ? 0 : cashback + bonus;
  }

  public long credited() {
    return earned ? cashback + bonus : 0;
  }
}
