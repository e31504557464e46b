package dev.mizan.holds.model;

import dev.mizan.engine.input.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * What an order wants from one pool. The limit comes with the request, so editing it needs no write
 * to the pool, and a pool without one is counted all the same.
 *
 * @param atLeast the least that will do
 * @param limit what may be taken beyond the pool's supply; null for no limit
 */
public record Take(String pool, long amount, long atLeast, @Nullable Long limit) {

  public Take {
    if (atLeast < 1 || amount < atLeast) {
      throw new InvalidInput("claim", "must ask for at least 1 of each thing");
    }
  }

  public static Take exactly(long amount, String pool, @Nullable Long limit) {
    return new Take(pool, amount, amount, limit);
  }

  /** As much of the amount as is left of what the pool was supplied with. */
  public static Take fromStock(long amount, String pool) {
    return new Take(pool, amount, 1, 0L);
  }

  /** How much of the amount fits in a pool with this load. */
  public long fitting(long load) {
    return limit == null || load <= limit - amount ? amount : Math.max(0, limit - load);
  }

  /** For a pool of which so much was taken before it was opened. */
  public Take after(long takenEarlier) {
    return limit == null
        ? this
        : new Take(pool, amount, atLeast, Math.max(0, limit - takenEarlier));
  }

  public Take reducedTo(long granted) {
    return new Take(pool, granted, atLeast, limit);
  }
}
