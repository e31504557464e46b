package dev.mizan.sandbox.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.mizan.sandbox.process.CannotStart;
import dev.mizan.sandbox.process.DataFolder;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoShopTest {
  @TempDir Path folder;
  private final List<String> calls = new CopyOnWriteArrayList<>();

  @Test
  void aStepThatMeetsA503IsTakenAgain() throws Exception {
    String products = "POST /api/v1/admin/products/bulk";
    String areas = "/api/v1/admin/delivery-areas";
    Set<String> failingOnce = ConcurrentHashMap.newKeySet();
    failingOnce.addAll(List.of(products, "GET " + areas));

    seed(call -> failingOnce.remove(call) ? 503 : 200);

    assertThat(calls).startsWith(products, products);
    assertThat(calls)
        .filteredOn(call -> call.endsWith(areas))
        .startsWith("GET " + areas, "GET " + areas, "POST " + areas);
  }

  @Test
  void aRefusalEndsTheStart() {
    assertThatThrownBy(() -> seed(call -> 400)).isInstanceOf(CannotStart.class);
    assertThat(calls).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "1, false"})
  void paymentMethodsAreChosenOnlyWhileNobodyHasSavedTheSettings(int version, boolean chosen)
      throws Exception {
    run(call -> 200, "{\"version\": " + version + "}", DemoShop::choosePaymentMethods);

    assertThat(calls.contains("PATCH /api/v1/admin/settings")).isEqualTo(chosen);
  }

  private void seed(ToIntFunction<String> statusOfCall) throws Exception {
    run(statusOfCall, "[]", DemoShop::seed);
  }

  private void run(
      ToIntFunction<String> statusOfCall, String data, ThrowingConsumer<DemoShop> action)
      throws Exception {
    HttpServer api =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    api.createContext(
        "/",
        exchange -> {
          String call = exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
          int status = statusOfCall.applyAsInt(call);
          calls.add(call);
          byte[] body = ("{\"data\": " + data + "}").getBytes(StandardCharsets.UTF_8);
          exchange.getRequestBody().readAllBytes();
          exchange.sendResponseHeaders(status, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    api.start();
    try {
      action.accept(
          new DemoShop(
              "http://127.0.0.1:" + api.getAddress().getPort(),
              "ILS",
              caller -> "token",
              DataFolder.lock(folder)));
    } finally {
      api.stop(0);
    }
  }
}
