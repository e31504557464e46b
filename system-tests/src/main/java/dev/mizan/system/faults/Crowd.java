package dev.mizan.system.faults;

import dev.mizan.system.audit.Mismatch;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The customers, who come until it is closed. A few are served at once. One who has to try again
 * makes room for the next, so an outage gathers a queue that then arrives together.
 */
final class Crowd implements AutoCloseable {
  private static final int SERVED_AT_ONCE = 12;
  private static final int MOST_AT_ONCE = 64;
  private static final Duration TRICKLE = Duration.ofMillis(250);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Semaphore room = new Semaphore(SERVED_AT_ONCE);
  private final List<CompletableFuture<Void>> shoppers = new ArrayList<>();
  private final List<Customer> customers;
  private final Api merchant;
  private final Api server;
  private final Journal journal;
  private final SplittableRandom seeds;
  private volatile Aisle aisle;
  private volatile long quota;
  private volatile boolean closed;

  Crowd(
      List<Customer> customers, Api merchant, Api server, Journal journal, long seed, Aisle first) {
    this.customers = customers;
    this.merchant = merchant;
    this.server = server;
    this.journal = journal;
    this.seeds = new SplittableRandom(seed);
    this.aisle = first;
    for (int i = 0; i < MOST_AT_ONCE; i++) {
      shoppers.add(CompletableFuture.runAsync(this::shop, threads));
    }
  }

  /** Once there are so many orders only a trickle comes, which leaves a restart the processor. */
  void moveTo(Aisle next, long ordersInAll) {
    quota = ordersInAll;
    aisle = next;
  }

  private void shop() {
    while (!closed) {
      room.acquireUninterruptibly();
      AtomicBoolean left = new AtomicBoolean();
      Runnable makeRoom = () -> room.release(left.getAndSet(true) ? 0 : 1);
      Random random = nextArrival();
      Customer customer = customers.get(random.nextInt(customers.size()));
      try {
        if (!closed) {
          new Visit(customer, merchant, server, new Caller(threads, journal, makeRoom), journal)
              .run(aisle, random);
        }
      } catch (AssertionError | RuntimeException e) {
        journal.wrong(new Mismatch("unexpected answer", customer.id(), e.toString()));
      } finally {
        makeRoom.run();
      }
    }
  }

  private synchronized Random nextArrival() {
    if (!closed && journal.orders() >= quota) {
      Wait.pause(TRICKLE);
    }
    return new Random(seeds.nextLong());
  }

  /** Returns once every visit has ended, and every try that was left running. */
  @Override
  public void close() {
    closed = true;
    shoppers.forEach(CompletableFuture::join);
    threads.shutdown();
    Wait.until("every request has ended", threads::isTerminated);
  }
}
