package dev.mizan.testkit.http;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests that are all sent at the same moment. */
public final class Race {
  private Race() {}

  public static <T> List<T> of(int racers, IntFunction<T> request) {
    ExecutorService threads = Executors.newFixedThreadPool(racers);
    try {
      CompletableFuture<Boolean> start = new CompletableFuture<>();
      List<CompletableFuture<T>> answers =
          IntStream.range(0, racers)
              .mapToObj(racer -> start.thenApplyAsync(go -> request.apply(racer), threads))
              .toList();
      start.complete(true);
      return answers.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }

  /** How many got each error code, with "ok" for a success. */
  public static Map<String, Long> outcomes(List<Response> answers) {
    return answers.stream()
        .collect(
            Collectors.groupingBy(
                answer -> answer.status() < 300 ? "ok" : answer.errorCode(),
                Collectors.counting()));
  }
}
