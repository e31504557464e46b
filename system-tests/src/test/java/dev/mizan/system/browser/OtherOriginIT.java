package dev.mizan.system.browser;

import static dev.mizan.testkit.http.Fields.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.sun.net.httpserver.HttpServer;
import dev.mizan.system.Stall;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherOriginIT extends BrowserTest {
  private static final String FETCH =
      """
    async ([url, method, headers, body]) => {
      try {
        const answer = await fetch(url, {method, headers: {'Content-Type': 'application/json', ...headers}, body});
        const named = ['ETag', 'X-Request-Id'].map(name => answer.headers.get(name));
        return JSON.stringify({status: answer.status, named, json: await answer.json()});
      } catch (blocked) {
        return '{"blocked": true}';
      }
    }""";

  private final Stall stall = new Stall(SANDBOX, unique("stall"));

  @Test
  void aPageOnAnotherOriginGetsAQuoteAndReadsTheHeaders() throws IOException {
    Page page = pageOn("localhost");
    String token = SANDBOX.token("{sub: 'm', roles: ['CATALOG_WRITE']}");

    assertHas(
        fetch(page, "POST", "/pricing/quote", Map.of(), stall.cart()),
        "{status: 200, json: {data: {total: 100}}}");
    assertHas(
        fetch(
            page,
            "PATCH",
            "/admin/products/" + stall.id(),
            Map.of(
                "Authorization",
                "Bearer " + token,
                "If-Match",
                "\"1\"",
                "Idempotency-Key",
                "k",
                "X-Request-Id",
                "mine"),
            Json.of("{title: 'Cup'}")),
        "{status: 200, named: [?, 'mine']}",
        "\"2\"");
    assertHas(fetch(page, "POST", "/checkout/quote", Map.of(), stall.cart()), "{status: 401}");
  }

  @Test
  void oneThatIsNotListedDoesNot() throws IOException {
    assertHas(
        fetch(pageOn("other.localhost"), "POST", "/pricing/quote", Map.of(), stall.cart()),
        "{blocked: true}");
  }

  @Test
  void theApiReferenceGetsItsOwnToken() {
    Page page = visitor("en").page();
    page.navigate("/docs");
    Locator me =
        page.locator(
            ".opblock-get",
            new Page.LocatorOptions().setHas(page.locator("[data-path='/api/v1/me']")));

    me.locator(".opblock-summary-control").click();
    me.locator(".try-out__btn").click();
    me.locator(".execute").click();

    PlaywrightAssertions.assertThat(me.locator(".live-responses-table"))
        .containsText("demo-merchant");
  }

  /** From a real server: Chromium lets no page that it did not get from loopback call loopback. */
  private Page pageOn(String host) throws IOException {
    HttpServer site =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    site.start();
    afterThisTest(() -> site.stop(0));
    Page page = Chromium.browser().newPage();
    afterThisTest(page::close);
    page.navigate("http://" + host + ":" + site.getAddress().getPort());
    return page;
  }

  private static JsonNode fetch(
      Page page, String method, String path, Map<String, String> headers, JsonNode body) {
    return Json.of(
        (String)
            page.evaluate(
                FETCH,
                List.of(SANDBOX.url() + Sandbox.API + path, method, headers, body.toString())));
  }
}
