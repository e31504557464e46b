package dev.mizan.sandbox.demo;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.sandbox.http.Resources;
import dev.mizan.sandbox.process.CannotStart;
import dev.mizan.sandbox.process.DataFolder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Builds the shop of demo/shop.json through the public API. Finished steps are written down, so
 * each is taken once: a seeding that was cut short goes on, and what a user deletes stays deleted.
 */
public final class DemoShop {
  public static final String FIRST_REQUEST = "/api/v1/pricing/variant/mug-blue";

  private static final String PROGRESS = "demo-shop.json";
  private static final String TODAY = "today";
  private static final Pattern DAY = Pattern.compile("\\$\\{day([+-]\\d+)}");
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration RETRIED_FOR = Duration.ofMinutes(3);
  private static final Duration PAUSE = Duration.ofMillis(250);

  /** How long a change takes, at most, to reach every replica. */
  private static final Duration SPREAD = Duration.ofSeconds(1);

  private final String api;
  private final String currency;
  private final UnaryOperator<String> tokenOf;
  private final DataFolder data;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, String> idByStep = new ConcurrentHashMap<>();

  public DemoShop(
      String gatewayUrl, String currency, UnaryOperator<String> tokenOf, DataFolder data) {
    this.currency = currency;
    this.api = gatewayUrl + "/api/v1";
    this.tokenOf = tokenOf;
    this.data = data;
  }

  /**
   * Lets a shop, an empty one too, take orders without Stripe. Settings that anybody has saved are
   * left alone.
   */
  public void choosePaymentMethods() throws InterruptedException {
    ObjectNode choice = JSON.createObjectNode();
    if (patiently(settings("GET", choice)).path("version").asLong() == 0) {
      choice.putArray("paymentMethods").add("cod").add("stripe").add("external");
      patiently(settings("PATCH", choice));
    }
  }

  private static Step settings(String method, JsonNode body) {
    return new Step("payment-methods", method + " /admin/settings", null, null, null, null, body);
  }

  public void seed() throws IOException, InterruptedException {
    if (Files.exists(data.resolve(PROGRESS))) {
      idByStep.putAll(
          JSON.readValue(
              data.resolve(PROGRESS).toFile(), new TypeReference<Map<String, String>>() {}));
    }
    List<Step> all =
        new ArrayList<>(Resources.json("demo/shop.json", new TypeReference<List<Step>>() {}));
    // A shop that an earlier release finished stocking is its user's, and gets no newer steps.
    if (idByStep.containsKey(all.get(all.size() - 1).key())) {
      return;
    }
    all.addAll(all.size() - 1, DemoOrders.steps());
    List<Step> steps = all.stream().filter(step -> !idByStep.containsKey(step.key())).toList();
    idByStep.putIfAbsent(TODAY, LocalDate.now(ZoneOffset.UTC).toString());
    System.out.println("  stocking the demo shop");
    for (int from = 0, to; from < steps.size(); from = to) {
      to = from + 1;
      while (to < steps.size() && steps.get(from).hasLane() && steps.get(to).hasLane()) {
        to++;
      }
      makeSideBySide(steps.subList(from, to));
    }
    // Every replica has the shop within a second.
    Thread.sleep(SPREAD.toMillis());
  }

  private void makeSideBySide(List<Step> steps) throws InterruptedException {
    Map<String, List<Step>> lanes =
        steps.stream().collect(Collectors.groupingBy(step -> String.valueOf(step.lane())));
    ExecutorService threads = Executors.newFixedThreadPool(lanes.size());
    try {
      for (Future<Boolean> lane :
          threads.invokeAll(
              lanes.values().stream().<Callable<Boolean>>map(own -> () -> make(own)).toList())) {
        lane.get();
      }
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(failed);
    } finally {
      threads.shutdownNow();
    }
  }

  private boolean make(List<Step> lane) throws InterruptedException {
    for (Step step : lane) {
      String id = patiently(step).path(step.keptField()).asText();
      synchronized (this) {
        idByStep.put(step.key(), id);
        data.writeJson(PROGRESS, idByStep);
      }
    }
    return true;
  }

  /** On a busy machine a part may seem down for a moment. A step is safe to take again. */
  private JsonNode patiently(Step step) throws InterruptedException {
    long deadline = System.nanoTime() + RETRIED_FOR.toNanos();
    while (true) {
      try {
        Optional<JsonNode> earlier = leftByAnEarlierTry(step);
        return earlier.isPresent()
            ? earlier.get()
            : call(step, step.method(), step.path(), step.body().toString());
      } catch (IOException passing) {
        if (System.nanoTime() - deadline > 0) {
          throw refused(step, String.valueOf(passing.getMessage()));
        }
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  private static CannotStart refused(Step step, String answer) {
    return new CannotStart(
        "The demo shop's step \"%s\" was refused (--empty starts without the shop): %s"
            .formatted(step.key(), answer));
  }

  private Optional<JsonNode> leftByAnEarlierTry(Step step)
      throws IOException, InterruptedException {
    String field = step.unique();
    if (field == null) {
      return Optional.empty();
    }
    return call(step, "GET", step.path() + "?limit=1000", "")
        .valueStream()
        .filter(existing -> existing.path(field).equals(step.body().get(field)))
        .findFirst();
  }

  private JsonNode call(Step step, String method, String path, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(api + filledIn(path)))
            .method(
                method,
                HttpRequest.BodyPublishers.ofString(method.equals("GET") ? "" : filledIn(body)))
            .header("Authorization", "Bearer " + tokenOf.apply(step.caller()))
            .header("Content-Type", "application/json")
            .header("Idempotency-Key", "demo-" + step.key())
            .timeout(PATIENCE)
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() == 503 || response.body().contains("\"IDEMPOTENCY_IN_FLIGHT\"")) {
      throw new IOException(response.body());
    }
    if (response.statusCode() >= 300) {
      throw refused(step, response.body());
    }
    return JSON.readTree(response.body()).path("data");
  }

  private String filledIn(String text) {

    String result =
        DAY.matcher(text.replace("${currency}", currency))
            .replaceAll(
                day ->
                    LocalDate.parse(idByStep.get(TODAY))
                        .plusDays(Long.parseLong(day.group(1)))
                        .toString());
    for (Map.Entry<String, String> step : idByStep.entrySet()) {
      result = result.replace("${" + step.getKey() + "}", step.getValue());
    }
    return result;
  }
}
