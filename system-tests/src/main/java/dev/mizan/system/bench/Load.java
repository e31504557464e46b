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
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Requests that are sent in turn, and the test of their answers. One wrong answer ends the run, so
 * that an error can never count as speed.
 */
record Load(URI gateway, List<byte[]> requests, Predicate<byte[]> isRight) {

  /** Each connection sends its next request when its last is answered. */
  Measure run(int connections, Duration length) {
    ExecutorService threads = Executors.newFixedThreadPool(connections);
    AtomicInteger turn = new AtomicInteger();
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
          nanos.length * 1e9 / (System.nanoTime() - start),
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
        if (!isRight.test(answer)) {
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
