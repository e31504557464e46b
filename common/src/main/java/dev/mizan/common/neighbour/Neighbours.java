package dev.mizan.common.neighbour;

import io.vertx.core.Vertx;
import jakarta.inject.Singleton;

/** The other services, over kept connections. */
@Singleton
public final class Neighbours {
  private final Neighbour pricing;
  private final Neighbour promotions;
  private final Neighbour coupon;
  private final Neighbour giftInventory;
  private final Neighbour loyalty;

  Neighbours(NeighbourConfig config, Vertx vertx, ServiceToken token) {
    Neighbour.Line line =
        new Neighbour.Line(
            vertx, new Connections(vertx, config.timeout()), token, config.timeout());
    pricing = new Neighbour("pricing", config.pricing(), line);
    promotions = new Neighbour("promotions", config.promotions(), line);
    coupon = new Neighbour("coupon", config.coupon(), line);
    giftInventory = new Neighbour("gift-inventory", config.giftInventory(), line);
    loyalty = new Neighbour("loyalty", config.loyalty(), line);
  }

  public Neighbour pricing() {
    return pricing;
  }

  public Neighbour promotions() {
    return promotions;
  }

  public Neighbour coupon() {
    return coupon;
  }

  public Neighbour giftInventory() {
    return giftInventory;
  }

  public Neighbour loyalty() {
    return loyalty;
  }
}
