package dev.mizan.pricing.checkout;

import dev.mizan.web.api.ApiError;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/** One checkout's turn in the {@link CheckoutQueue}. */
public final class Turn implements AutoCloseable {
  private final Semaphore room;
  private volatile boolean refused;
  private volatile boolean hungUp;
  private int lines;

  /**
   * @param room for the lines of all the carts that are being checked out
   */
  Turn(Semaphore room) {
    this.room = room;
  }

  /** Waits until the heap has room for a cart of this size. */
  public void awaitRoomFor(int size) {
    // One that could never fit would hold up all behind it.
    int cartLines = Math.min(size, CheckoutQueue.LINES_AT_ONCE);
    if (cartLines > lines) {
      // Two that each waited for more while they held some could wait for each other.
      close();
      room.acquireUninterruptibly(cartLines);
      lines = cartLines;
    }
  }

  /** Its caller has been told that it failed. */
  void refuse() {
    refused = true;
  }

  void hangUp() {
    hungUp = true;
  }

  /** Work for callers who have timed out would make those behind them time out too. */
  public void requireCaller() {
    if (hungUp) {
      throw new CancellationException("its caller hung up");
    }
    requireAwaited();
  }

  /** So that a checkout which got its 503 while the store was silent places no order afterwards. */
  void requireAwaited() {
    if (refused) {
      throw ApiError.unavailable("The store");
    }
  }

  @Override
  public void close() {
    room.release(lines);
    lines = 0;
  }
}
