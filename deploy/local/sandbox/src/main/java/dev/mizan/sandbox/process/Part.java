package dev.mizan.sandbox.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps one program running, unless it is asked to stay down. */
final class Part {
  private static final long TICK_MILLIS = 200;
  private static final long LONGEST_PAUSE_MILLIS = 5000;
  private static final long DRAIN_MILLIS = 500;
  static final Duration GRACE = Duration.ofSeconds(8);

  private final Program program;
  private final DataFolder data;
  private final Runnable onLaunch;
  private volatile @Nullable Process process;
  private volatile boolean ready;
  private volatile boolean stopping;
  private volatile int failedStarts;

  Part(Program program, DataFolder data, Runnable onLaunch) {
    this.program = program;
    this.data = data;
    this.onLaunch = onLaunch;
  }

  Program program() {
    return program;
  }

  Optional<Process> process() {
    return Optional.ofNullable(process);
  }

  boolean isReady() {
    return ready;
  }

  /** How many times in a row it has ended before it was ready. */
  int failedStarts() {
    return failedStarts;
  }

  void supervise() {
    try {
      while (!stopping) {
        if (!data.isKeptDown(program.name())) {
          failedStarts = runOnce() ? 0 : failedStarts + 1;
        }
        Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, TICK_MILLIS * (1 + 5L * failedStarts)));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs the program until it ends, and tells whether it started well. */
  private boolean runOnce() throws InterruptedException {
    Process running;
    synchronized (this) {
      if (stopping) {
        return true;
      }
      try {
        running = program.launch(data);
      } catch (IOException | UncheckedIOException e) {
        System.err.println("  " + program.name() + " cannot be launched: " + e);
        return false;
      }
      process = running;
    }
    onLaunch.run();
    while (!running.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
      if (data.isKeptDown(program.name())) {
        // The gateway turns to the other replicas first, so that no request is cut off.
        ready = false;
        Thread.sleep(DRAIN_MILLIS);
        terminate(running);
        awaitEnd(GRACE);
        System.out.println("  " + program.name() + " is kept down");
        return true;
      }
      ready = ready || program.probe().getAsBoolean();
    }
    boolean wasReady = ready;
    ready = false;
    // Ctrl-C reaches the parts as soon as it reaches the supervisor.
    Thread.sleep(TICK_MILLIS);
    if (!stopping) {
      System.out.println("  " + program.name() + " ended with status " + running.exitValue());
    }
    return wasReady;
  }

  /** From now on its end is expected, and it is not started again. */
  synchronized void retire() {
    stopping = true;
  }

  void askToStop() {
    process().ifPresent(Part::terminate);
  }

  /** Process.destroy would also close the leash, which cuts a graceful shutdown short. */
  private static void terminate(Process running) {
    running.toHandle().destroy();
  }

  void awaitEnd(Duration patience) throws InterruptedException {
    Process running = process;
    if (running != null && !running.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
      running.destroyForcibly().waitFor();
    }
  }
}
