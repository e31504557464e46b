package dev.mizan.system.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Requests that are sent in turn, and the test of their answers. One wrong answer ends the run, so
 * that an error can never count as speed.
 */
final class Load {
  private final URI gateway;
  private final List<byte[]> requests;
  private final Predicate<byte[]> isRight;
  private final Predicate<byte[]> isExcused;
  private final AtomicLong rightAnswers = new AtomicLong();

  Load(URI gateway, List<byte[]> requests, Predicate<byte[]> isRight) {
    this(gateway, requests, isRight, answer -> false);
  }

  private Load(
      URI gateway, List<byte[]> requests, Predicate<byte[]> isRight, Predicate<byte[]> isExcused) {
    this.gateway = gateway;
    this.requests = requests;
    this.isRight = isRight;
    this.isExcused = isExcused;
  }

  /** New JVMs may keep each other waiting until a request gets a 503, which counts as no answer. */
  Load excusingOutages() {
    return new Load(
        gateway,
        requests,
        isRight,
        answer -> new String(answer, StandardCharsets.UTF_8).contains("SERVICE_UNAVAILABLE"));
  }

  long rightAnswers() {
    return rightAnswers.get();
  }

  /** Each connection sends its next request when its last is answered. */
  Measure run(int connections, Duration length) {
    ExecutorService threads = Executors.newFixedThreadPool(connections);
    AtomicInteger turn = new AtomicInteger();
    long before = rightAnswers();
    long start = System.nanoTime();
    try {
      List<CompletableFuture<long[]>> each =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> drive(turn, start + length.toNanos()), threads))
              .limit(connections)
              .toList();
      long[] nanos =
          each.stream()
              .map(CompletableFuture::join)
              .flatMapToLong(LongStream::of)
              .sorted()
              .toArray();
      return new Measure(
          (rightAnswers() - before) * 1e9 / (System.nanoTime() - start),
          nanos[nanos.length / 2] / 1e6,
          nanos[(int) (nanos.length * 0.99)] / 1e6);
    } finally {
      threads.shutdown();
    }
  }

  private long[] drive(AtomicInteger turn, long end) {
    LongStream.Builder nanos = LongStream.builder();
    try (Connection connection = new Connection(gateway)) {
      for (long sent = System.nanoTime(); sent - end < 0; sent = System.nanoTime()) {
        byte[] answer = connection.exchange(requests.get(turn.getAndIncrement() % requests.size()));
        nanos.add(System.nanoTime() - sent);
        if (isRight.test(answer)) {
          rightAnswers.incrementAndGet();
        } else if (!isExcused.test(answer)) {
          throw new IllegalStateException(
              "A wrong answer: "
                  + new String(answer, 0, Math.min(answer.length, 500), StandardCharsets.UTF_8));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return nanos.build().toArray();
  }
}
