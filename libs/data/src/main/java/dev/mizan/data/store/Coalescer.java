package dev.mizan.data.store;

import dev.mizan.web.api.FailureKind;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets callers who want the same sort of round trip share one, as a database's group commit does. A
 * caller alone goes at once. Those who come meanwhile go together next, so every answer is from a
 * trip that began after it was asked for, and nothing is cached.
 */
public final class Coalescer<I, O> {
  private static final int MOST_AT_ONCE = 100;

  /** A trip that hangs, as on a primary that is lost, holds up the next for about so long. */
  private static final long PATIENCE_NANOS = Duration.ofMillis(500).toNanos();

  private static final long LONGEST_PATIENCE_NANOS = Duration.ofSeconds(5).toNanos();

  /** So many in one trip mean a rush, which lasts for {@link #RUSH_NANOS}. */
  private static final int RUSH = 4;

  private static final long RUSH_NANOS = Duration.ofSeconds(1).toNanos();
  private static final long LONGEST_PAUSE_NANOS = Duration.ofMillis(15).toNanos();
  private static final int MOST_PAUSES = 4;

  /** When a trip sets out. */
  enum Pace {
    /** As soon as the last is back. For what a quote waits on, which has few steps to save. */
    PROMPT,
    /**
     * In a rush it also waits while callers keep coming, so that those who left one step of their
     * work together reach the next together.
     */
    GATHERING
  }

  private final Pace pace;
  private final Function<List<I>, List<O>> trip;
  private final UnaryOperator<I> renewal;
  private final Deque<Ticket> waiting = new ArrayDeque<>();
  private @Nullable Ticket leader;
  private long ledSince;
  private volatile long rushUntil = System.nanoTime();
  private volatile long lastTripNanos;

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
   * @param trip gives an answer for each request, in their order. An outage fails them all. After
   *     any other failure each caller makes a trip alone, so that only the one at fault fails. A
   *     request must therefore be safe to repeat
   */
  public Coalescer(Function<List<I>, List<O>> trip) {
    this(Pace.GATHERING, trip);
  }

  /**
   * @param renewal gives what to ask in place of a request that is not safe to repeat
   */
  public Coalescer(Function<List<I>, List<O>> trip, UnaryOperator<I> renewal) {
    this(Pace.GATHERING, trip, renewal);
  }

  Coalescer(Pace pace, Function<List<I>, List<O>> trip) {
    this(pace, trip, UnaryOperator.identity());
  }

  private Coalescer(Pace pace, Function<List<I>, List<O>> trip, UnaryOperator<I> renewal) {
    this.pace = pace;
    this.trip = trip;
    this.renewal = renewal;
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
      if (tryToLead(own)) {
        awaitCompany();
        lead(own, takeWaiting());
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

  private synchronized boolean tryToLead(Ticket own) {
    long now = System.nanoTime();
    if (own.taken || (leader != null && now - ledSince < patienceNanos())) {
      return false;
    }
    leader = own;
    ledSince = now;
    return true;
  }

  /** A store that is merely slow gets slower from trips that overlap and clash on a document. */
  private long patienceNanos() {
    return Math.min(PATIENCE_NANOS + 4 * lastTripNanos, LONGEST_PATIENCE_NANOS);
  }

  /** A pause is no longer than a trip, so waiting costs little where the store is quick. */
  private void awaitCompany() {
    if (pace == Pace.PROMPT || System.nanoTime() - rushUntil >= 0) {
      return;
    }
    long pause = Math.min(lastTripNanos, LONGEST_PAUSE_NANOS);
    int before = 0;
    for (int pauses = 0; pauses < MOST_PAUSES; pauses++) {
      int now = countWaiting();
      if (now == before || now >= MOST_AT_ONCE) {
        return;
      }
      before = now;
      // The caller that handed over may have left a wake-up behind.
      for (long end = System.nanoTime() + pause; System.nanoTime() - end < 0; ) {
        LockSupport.parkNanos(end - System.nanoTime());
      }
    }
  }

  private synchronized int countWaiting() {
    return waiting.size();
  }

  private synchronized List<Ticket> takeWaiting() {
    List<Ticket> batch = new ArrayList<>();
    while (!waiting.isEmpty() && batch.size() < MOST_AT_ONCE) {
      Ticket next = waiting.remove();
      next.taken = true;
      batch.add(next);
    }
    return batch;
  }

  private void lead(Ticket own, List<Ticket> batch) {
    long began = System.nanoTime();
    try {
      List<O> answers =
          batch.isEmpty()
              ? List.of()
              : trip.apply(batch.stream().map(ticket -> ticket.request).toList());
      for (int i = 0; i < batch.size(); i++) {
        O answer = answers.get(i);
        batch.get(i).outcome = () -> answer;
      }
    } catch (RuntimeException | Error failure) {
      boolean oneMayBeAtFault =
          batch.size() > 1
              && failure instanceof RuntimeException
              && FailureKind.of(failure) != FailureKind.OUTAGE;
      batch.forEach(
          ticket ->
              ticket.outcome =
                  () -> {
                    if (oneMayBeAtFault) {
                      return trip.apply(List.of(renewal.apply(ticket.request))).get(0);
                    }
                    throw failure;
                  });
    }
    long ended = System.nanoTime();
    lastTripNanos = ended - began;
    if (batch.size() >= RUSH) {
      rushUntil = ended + RUSH_NANOS;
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
