package dev.mizan.common.neighbour;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;

/** The other services, over kept connections. */
@Singleton
public final class Neighbours {
  private static final int CONNECTIONS_PER_REPLICA = 256;

  private final Neighbour pricing;
  private final Neighbour promotions;
  private final Neighbour coupon;
  private final Neighbour giftInventory;
  private final Neighbour loyalty;

  Neighbours(NeighbourConfig config, Vertx vertx, ServiceToken token) {
    HttpClient client =
        vertx.createHttpClient(
            new HttpClientOptions().setConnectTimeout((int) config.timeout().toMillis()),
            new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_REPLICA));
    Neighbour.Line line = new Neighbour.Line(vertx, client, token, config.timeout());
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
