package dev.mizan.data.store;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets callers who want the same sort of round trip share one, as a database's group commit does. A
 * caller alone goes at once. Those who come meanwhile go together next, so every answer is from a
 * trip that began after it was asked for, and nothing is cached.
 */
public final class Coalescer<I, O> {
  private static final int MOST_AT_ONCE = 100;

  /** A trip that hangs, as on a primary that is lost, holds up the next for no longer than this. */
  private static final long PATIENCE_NANOS = Duration.ofMillis(500).toNanos();

  private final Function<List<I>, List<O>> trip;
  private final Deque<Ticket> waiting = new ArrayDeque<>();
  private @Nullable Ticket leader;
  private long ledSince;

  private final class Ticket {
    private final I request;
    private final Thread caller = Thread.currentThread();
    private volatile @Nullable Supplier<O> outcome;
    private boolean taken;

    Ticket(I request) {
      this.request = request;
    }
  }

  /**
   * @param trip gives an answer for each request, in their order. What it throws, all of them get
   */
  public Coalescer(Function<List<I>, List<O>> trip) {
    this.trip = trip;
  }

  /** For a trip that has nothing to answer. */
  public static <I> Consumer<I> ofWrites(Consumer<List<I>> trip) {
    Coalescer<I, I> shared =
        new Coalescer<>(
            requests -> {
              trip.accept(requests);
              return requests;
            });
    return shared::call;
  }

  /** Blocks. The trip is made on the thread of one of its callers. */
  public O call(I request) {
    Ticket own = new Ticket(request);
    synchronized (this) {
      waiting.add(own);
    }
    boolean interrupted = false;
    Supplier<O> outcome = null;
    for (; outcome == null; outcome = own.outcome) {
      List<Ticket> batch = tryToLead(own);
      if (!batch.isEmpty()) {
        lead(own, batch);
      } else if (own.outcome == null) {
        LockSupport.parkNanos(PATIENCE_NANOS);
        interrupted |= Thread.interrupted();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return outcome.get();
  }

  private synchronized List<Ticket> tryToLead(Ticket own) {
    long now = System.nanoTime();
    if (own.taken || (leader != null && now - ledSince < PATIENCE_NANOS)) {
      return List.of();
    }
    leader = own;
    ledSince = now;
    List<Ticket> batch = new ArrayList<>();
    while (!waiting.isEmpty() && batch.size() < MOST_AT_ONCE) {
      Ticket next = waiting.remove();
      next.taken = true;
      batch.add(next);
    }
    return batch;
  }

  private void lead(Ticket own, List<Ticket> batch) {
    try {
      List<O> answers = trip.apply(batch.stream().map(ticket -> ticket.request).toList());
      for (int i = 0; i < batch.size(); i++) {
        O answer = answers.get(i);
        batch.get(i).outcome = () -> answer;
      }
    } catch (RuntimeException | Error failure) {
      batch.forEach(
          ticket ->
              ticket.outcome =
                  () -> {
                    throw failure;
                  });
    }
    Ticket next = handOver(own);
    batch.stream()
        .filter(ticket -> ticket != own)
        .forEach(ticket -> LockSupport.unpark(ticket.caller));
    if (next != null) {
      LockSupport.unpark(next.caller);
    }
  }

  private synchronized @Nullable Ticket handOver(Ticket own) {
    if (leader == own) {
      leader = null;
    }
    return waiting.peek();
  }
}
