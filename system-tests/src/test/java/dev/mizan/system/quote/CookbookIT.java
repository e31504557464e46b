package dev.mizan.system.quote;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends the requests of docs/cookbook.md, and holds the answers against its results. */
class CookbookIT extends ShopTest {
  private static final Pattern BLOCK =
      Pattern.compile("```(http|json)\n(.*?)\n```", Pattern.DOTALL);
  private static final List<String> SECTIONS =
      List.of(ProjectFiles.text("docs/cookbook.md").split("\n### "));

  private final String customerId = unique("reader");
  private final Api reader = SANDBOX.customer(customerId);

  /** What each word in capitals stands for by now. */
  private final Map<String, String> words = new HashMap<>();

  static Stream<Named<String>> recipes() {
    return SECTIONS.stream()
        .skip(1)
        .map(recipe -> Named.of(recipe.lines().findFirst().orElseThrow(), recipe));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void givesTheResultThatItShows(String recipe) {
    LocalDate today = today();
    words.putAll(
        Map.of(
            "CUSTOMER_ID",
            customerId,
            "TODAY",
            today.toString(),
            "TOMORROW",
            today.plusDays(1).toString(),
            "THIS_DAY_IN_2000",
            today.withYear(2000).toString()));
    follow(SECTIONS.get(0));
    assertThat(follow(recipe)).as("results that were checked").isPositive();
  }

  private int follow(String section) {
    Supplier<JsonNode> answer = null;
    int checked = 0;
    for (MatchResult block : BLOCK.matcher(section).results().toList()) {
      if (block.group(1).equals("json")) {
        Supplier<JsonNode> latest = answer;
        await()
            .pollInSameThread()
            .pollDelay(Duration.ZERO)
            .atMost(Duration.ofSeconds(30))
            .untilAsserted(() -> assertHas(latest.get(), block.group(2)));
        checked++;
        continue;
      }
      for (String request : block.group(2).split("\n\n")) {
        for (Map.Entry<String, String> word : words.entrySet()) {
          request = request.replace(word.getKey(), word.getValue());
        }
        String[] parts = request.split("\\s", 3);
        JsonNode first =
            parts[0].equals("GET")
                ? read(parts[1])
                : noted(send(parts[0], parts[1], Json.object(parts[2])));
        answer = parts[0].equals("GET") ? () -> read(parts[1]) : () -> first;
      }
    }
    return checked;
  }

  private JsonNode read(String path) {
    return noted(callerOf(path).get(path).data());
  }

  private JsonNode noted(JsonNode data) {
    Stream.of("/code", "/0/code", "/referralCode")
        .map(data::at)
        .filter(JsonNode::isTextual)
        .forEach(code -> words.put("THE_CODE", code.asText()));
    return data;
  }

  private Api callerOf(String path) {
    return path.matches("/(admin|order)/.*")
        ? merchant
        : path.startsWith("/integration/") ? SANDBOX.server() : reader;
  }

  private JsonNode send(String method, String path, ObjectNode body) {
    if (body.has("items")
        || body.has("lines")
        || !path.startsWith("/admin")
        || path.matches(".*/(activities|adjustments|issue|codes|gift-cards)")) {
      SANDBOX.settleDefinitions();
      JsonNode data = callerOf(path).call(method, path, body).data();
      if (data.has("amountDue") && data.has("id")) {
        words.put("ORDER_ID", data.get("id").asText());
      }
      return data;
    }
    if (path.equals("/admin/settings")) {
      changeSettings(body);
      return body;
    }
    if (path.equals("/admin/loyalty/settings")) {
      setForThisTest(path, "?", body);
      return body;
    }
    JsonNode data = merchant.call(method, path, body).data();
    switch (path) {
      case "/admin/products/bulk" ->
          body.get("products")
              .forEach(
                  product ->
                      afterThisTest(
                          () -> merchant.delete("/admin/products/" + product.get("id").asText())));
      case "/admin/gift-stock" -> afterThisTest(() -> merchant.put(path, body.put("onHand", 0)));
      default ->
          afterThisTest(
              () ->
                  merchant
                      .delete(method.equals("PUT") ? path : path + "/" + data.get("id").asText())
                      .data());
    }
    if (body.has("parentId")) {
      // Its products are still there, and a category that links them to a parent cannot be deleted.
      afterThisTest(() -> merchant.patch(path, "{parentId: null}").data());
    }
    Stream.ofNullable(
            Map.of(
                    "/admin/delivery-areas",
                    "AREA",
                    "/admin/coupons",
                    "COUPON_ID",
                    "/admin/loyalty/rewards",
                    "REWARD_ID")
                .get(path))
        .forEach(word -> words.put(word, data.get("id").asText()));
    return data;
  }
}
