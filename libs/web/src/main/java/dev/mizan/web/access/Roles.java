package dev.mizan.web.access;

public final class Roles {
  public static final String PROMOS_WRITE = "PROMOS_WRITE";
  public static final String CATALOG_WRITE = "CATALOG_WRITE";
  public static final String ORDERS_WRITE = "ORDERS_WRITE";
  public static final String LOYALTY_WRITE = "LOYALTY_WRITE";
  public static final String GIFT_CARDS_WRITE = "GIFT_CARDS_WRITE";
  public static final String CUSTOMERS_WRITE = "CUSTOMERS_WRITE";
  public static final String REPORTS_READ = "REPORTS_READ";
  public static final String WEBHOOKS_WRITE = "WEBHOOKS_WRITE";

  /** A shop's own server. */
  public static final String INTEGRATION = "INTEGRATION";

  public static final String SERVICE = "SERVICE";

  private Roles() {}
}
