package dev.mizan.console.visit;

import java.util.Collections;
import java.util.Set;

/** Who is signed in. Roles only decide what is offered; the API decides what is allowed. */
public record Account(String id, String name, Set<String> roles) {
  /** Holds the codes in the cart, which may be personal, so signing out removes it. */
  public static final String CODES_COOKIE = "mizan-codes";

  private static final Set<String> STAFF_ROLES =
      Set.of(
          "PROMOS_WRITE",
          "CATALOG_WRITE",
          "ORDERS_WRITE",
          "LOYALTY_WRITE",
          "REPORTS_READ",
          "CUSTOMERS_WRITE",
          "GIFT_CARDS_WRITE",
          "WEBHOOKS_WRITE");

  public boolean isStaff() {
    return !Collections.disjoint(roles, STAFF_ROLES);
  }
}
