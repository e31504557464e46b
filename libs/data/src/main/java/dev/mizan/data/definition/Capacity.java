package dev.mizan.data.definition;

import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.web.api.ApiError;
import java.util.function.LongSupplier;

/**
 * Definitions live in memory. More than the heap holds would stop every replica, and stop it again
 * at each start, so the write that would pass the ceiling is refused.
 */
public final class Capacity {
  private static final long KEPT_FOR_THE_SERVICE = 64L << 20;

  private final long heap;
  private final LongSupplier used;

  public Capacity(long heap, LongSupplier used) {
    this.heap = heap;
    this.used = used;
  }

  /** In bytes, by the estimates of {@link Kind#weight}. */
  public long used() {
    return used.getAsLong();
  }

  /** A quarter of the rest is left for requests and for the garbage collector. */
  public long ceiling() {
    return (heap - KEPT_FOR_THE_SERVICE) / 4 * 3;
  }

  /** In MiB, as -Xmx takes it. Some collectors keep a thirtieth of that to themselves. */
  private static long heapFor(long needed) {
    return (((needed / 3 * 4 + KEPT_FOR_THE_SERVICE) * 21 / 20) >> 20) + 1;
  }

  /** Whatever frees memory is always allowed. */
  public void requireRoomFor(long growth) {
    long needed = used() + growth;
    if (growth > 0 && needed > ceiling()) {
      throw ApiError.tooLarge(
          ProblemCode.OUT_OF_MEMORY.of(
              "With this the service would need a heap of about "
                  + heapFor(needed)
                  + " MiB, and it has "
                  + (heap >> 20)
                  + " MiB. Delete what is no longer used, or give it more memory"));
    }
  }
}
