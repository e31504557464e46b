package dev.mizan.system.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.OwnSandbox;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sandboxes of its own, since these tests stop them. */
@OwnSandbox
class LifecycleIT {
  @Test
  void whatWasStoredSurvivesAKillAndNoProcessIsLeft() throws IOException {
    Path data = Launch.freshFolder("lifecycle");
    Map<String, String> environment = TestSandbox.environment();
    String port = String.valueOf(TestSandbox.freePort());
    Api merchant;
    List<String> rules;
    try (Launch first = Launch.of(data, environment, "--port", port)) {
      Sandbox sandbox = first.awaitReady();
      merchant = sandbox.merchant();
      assertTheDemoShopGivesDiscountsAndGifts(sandbox);
      assertRefused(Launch.of(data, environment), "is in use by another sandbox");
      merchant.post("/admin/coupons", "{code: 'KEPT', type: 'fixed', value: 5}").data(201);
      merchant.delete("/admin/products/figs").data();
      rules = merchant.get("/admin/promotions/rules").data().findValuesAsText("id");
      List<Long> pids = sandbox.parts().stream().map(Part::pid).toList();

      first.process().destroyForcibly();

      Wait.until("every part has ended", () -> pids.stream().noneMatch(Part::isAlive));
    }
    forgetThatSeeded(data, "mug-sale");

    List<Long> pids;
    try (Launch second = Launch.of(data, environment, "--port", port)) {
      pids = second.awaitReady().parts().stream().map(Part::pid).toList();

      assertThat(pids).allMatch(Part::isAlive);
      assertThat(merchant.get("/admin/coupons?q=KEPT").data()).hasSize(1);
      merchant.get("/admin/products/figs").error(404, "NOT_FOUND");
      assertThat(merchant.get("/admin/promotions/rules").data().findValuesAsText("id"))
          .isEqualTo(rules);
    }
    assertThat(pids).noneMatch(Part::isAlive);
  }

  @Test
  void aPortInUseIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = String.valueOf(taken.getLocalPort());

      assertRefused(
          Launch.of(Launch.freshFolder("port"), Map.of(), "--port", port),
          "Port " + port + " is in use");
    }
  }

  @Test
  void anOldJdkIsNamed() throws IOException {
    Path data = Launch.freshFolder("jdk");
    Path java = Files.createDirectories(data.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();

    assertRefused(
        Launch.of(data, Map.of("JAVA_HOME", data.resolve("jdk").toString())), "is version 8");
  }

  @Test
  void aServiceThatCannotStartIsNamedWithItsLog() {
    Launch launch =
        Launch.of(Launch.freshFolder("flag"), Map.of("MIZAN_JAVA_OPTIONS", "-Xnonsense"));

    assertRefused(launch, "Unrecognized option: -Xnonsense");
  }

  @Test
  void aBadOptionIsNamed() {
    Path data = Launch.freshFolder("options");

    assertRefused(Launch.of(data, Map.of(), "--port=70000"), "--port takes a number");
    assertRefused(Launch.of(data, Map.of(), "--replicas", "gifts=2"), "--replicas names gifts");
    assertRefused(Launch.of(data, Map.of(), "--fast"), "no option --fast");
  }

  private static void assertTheDemoShopGivesDiscountsAndGifts(Sandbox sandbox) {
    JsonNode quote =
        sandbox
            .newCustomer()
            .post(
                "/checkout/quote",
                """
                {shippingMode: 'STORE_PICKUP', couponCode: 'SAVE15', items: [
                  {variantId: 'mug-blue', qty: 2}, {variantId: 'teapot', qty: 1}, {variantId: 'olive-oil', qty: 4}]}
                """)
            .data();

    // 448.00 less 18.80 of the campaign, 64.38 of the coupon and 11.05 of the pantry's offer.
    assertThat(quote.path("totalMinor").asLong()).isEqualTo(35_377);
    assertThat(quote.path("gifts").findValuesAsText("productId"))
        .containsExactly("coaster", "tote", "zaatar");
  }

  /** As if the seeding had died between a call and its note of it. */
  private static void forgetThatSeeded(Path data, String step) throws IOException {
    Path progress = data.resolve("demo-shop.json");
    ObjectNode steps = Json.object(Files.readString(progress));
    assertThat(steps.remove(step)).isNotNull();
    // The last step, without which a shop does not count as finished.
    assertThat(steps.remove("expiring-points")).isNotNull();
    Files.writeString(progress, steps.toString());
  }

  private static void assertRefused(Launch launch, String cause) {
    try (launch) {
      assertThat(launch.awaitEnd()).isOne();
      assertThat(launch.output()).contains("Mizan cannot start", cause);
    }
  }
}
