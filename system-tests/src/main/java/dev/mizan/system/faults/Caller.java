package dev.mizan.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.audit.Mismatch;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Sends one request until it has an answer that says what happened, always under the same
 * Idempotency-Key. A try that is slow is left running while the next is sent, as after a time-out.
 *
 * @param onDelay told whenever a try has failed
 */
record Caller(Executor threads, Journal journal, Runnable onDelay) {
  private static final Duration FIRST_TIME_OUT = Duration.ofSeconds(5);
  private static final Duration FIRST_BACK_OFF = Duration.ofMillis(500);
  private static final Duration LONGEST_BACK_OFF = Duration.ofSeconds(4);
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  Response post(Api api, String path, JsonNode body) {
    return send("POST", api, path, body);
  }

  Response send(String method, Api api, String path, JsonNode body) {
    Api keyed = api.withHeader("Idempotency-Key", UUID.randomUUID().toString());
    List<CompletableFuture<Response>> slow = new ArrayList<>();
    List<String> story = new CopyOnWriteArrayList<>();
    Instant began = Instant.now();
    Duration backOff = FIRST_BACK_OFF;
    Duration timeOut = FIRST_TIME_OUT;
    while (Instant.now().isBefore(began.plus(PATIENCE))) {
      // What these may have done, the next try will find.
      slow.removeIf(late -> late.isDone() && !succeeded(outcomeOf(late)));
      long sent = secondsSince(began);
      CompletableFuture<Response> attempt =
          CompletableFuture.supplyAsync(() -> noted(keyed.call(method, path, body)), threads)
              .whenComplete(
                  (response, failure) ->
                      story.add(sent + " to " + secondsSince(began) + " s: " + brief(response)));
      int slowBefore = slow.size();
      Response answer = await(attempt, timeOut, slow);
      if (slow.size() > slowBefore) {
        // A refusal is worked out anew for each try, so a fixed time-out might never see one.
        timeOut = timeOut.multipliedBy(2);
      }
      if (answer != null && succeeded(answer)) {
        slow.forEach(late -> threads.execute(() -> requireSameEffect(answer, late)));
        return answer;
      }
      if (answer != null && isRefusal(answer)) {
        // A refusal frees the key, so an earlier try that wakes up may yet succeed under it.
        if (slow.stream().filter(late -> !changedNothing(outcomeOf(late))).toList().isEmpty()) {
          return answer;
        }
        slow.clear();
      }
      onDelay.run();
      Wait.pause(backOff);
      backOff = Collections.min(List.of(backOff.multipliedBy(2), LONGEST_BACK_OFF));
    }
    throw new IllegalStateException(
        method + " " + path + " had no answer within " + PATIENCE + ". Its tries: " + story);
  }

  private @Nullable Response await(
      CompletableFuture<Response> attempt,
      Duration timeOut,
      List<CompletableFuture<Response>> slow) {
    try {
      return attempt.copy().orTimeout(timeOut.toMillis(), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof TimeoutException) {
        slow.add(attempt);
        journal.count("retries: timed out");
      } else if (e.getCause() instanceof UncheckedIOException) {
        journal.count("retries: connection lost");
      } else {
        throw e;
      }
      return null;
    }
  }

  private Response noted(Response response) {
    if (response.status() >= 300) {
      journal.count(
          (isRefusal(response) ? "refusals: " : "retries: ")
              + response.status()
              + " "
              + response.errorCode());
    }
    if (response.status() >= 500 && response.status() != 503) {
      journal.wrong(
          new Mismatch("server error", response.header("X-Request-Id"), response.toString()));
    }
    return response;
  }

  private void requireSameEffect(Response answer, CompletableFuture<Response> late) {
    Response twin = outcomeOf(late);
    if (twin != null && succeeded(twin)) {
      Mismatch.unlessEqual(
              "done twice",
              answer.uri().getPath(),
              twin.data().path("id"),
              answer.data().path("id"))
          .forEach(journal::wrong);
    }
  }

  /** Waits for it. Null where the connection was lost. */
  private static @Nullable Response outcomeOf(CompletableFuture<Response> attempt) {
    return attempt.handle((response, failure) -> response).join();
  }

  private static long secondsSince(Instant began) {
    return Duration.between(began, Instant.now()).toSeconds();
  }

  private static String brief(@Nullable Response response) {
    return response == null ? "connection lost" : response.status() + " " + response.errorCode();
  }

  private static boolean succeeded(@Nullable Response response) {
    return response != null && response.status() < 300;
  }

  private static boolean changedNothing(@Nullable Response response) {
    return response != null && response.status() >= 400 && response.status() < 500;
  }

  private static boolean isRefusal(Response response) {
    return response.status() < 500 && !response.errorCode().equals("IDEMPOTENCY_IN_FLIGHT");
  }
}
