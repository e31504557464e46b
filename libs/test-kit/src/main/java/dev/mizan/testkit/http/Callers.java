package dev.mizan.testkit.http;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The people and the services that call an API, with their tokens. Their paths are under /api/v1.
 */
public abstract class Callers {
  public static final String API = "/api/v1";
  public static final List<String> MERCHANT_ROLES =
      List.of(
          "PROMOS_WRITE",
          "CATALOG_WRITE",
          "ORDERS_WRITE",
          "LOYALTY_WRITE",
          "GIFT_CARDS_WRITE",
          "CUSTOMERS_WRITE",
          "WEBHOOKS_WRITE",
          "REPORTS_READ");

  /** Where /dev/token is. */
  protected abstract Api issuer();

  public abstract Api anonymous();

  public Api merchant() {
    return signedIn("{sub: 'merchant', roles: ?}", MERCHANT_ROLES);
  }

  /** A shop's own server. */
  public Api server() {
    return signedIn("{sub: 'shop-server', roles: ['INTEGRATION']}");
  }

  public Api customer(String sub) {
    return signedIn("{sub: ?}", sub);
  }

  public Api newCustomer() {
    return customer("customer-" + UUID.randomUUID());
  }

  public Api withRoles(String... roles) {
    return signedIn("{sub: 'staff', roles: ?}", List.of(roles));
  }

  /** A caller with any token of /dev/token: sub, roles, accountType, audience, expiresIn. */
  public Api signedIn(String wish, @Nullable Object... values) {
    return anonymous().withToken(token(wish, values));
  }

  public String token(String wish, @Nullable Object... values) {
    return issuer().post("/dev/token", wish, values).json().required("access_token").asText();
  }
}
