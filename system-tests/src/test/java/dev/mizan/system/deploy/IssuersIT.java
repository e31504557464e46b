package dev.mizan.system.deploy;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.Extra;
import dev.mizan.system.SystemTest;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Wait;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each set-up in docs/identity.md, against an issuer that behaves as that product's docs say. */
class IssuersIT extends SystemTest {

  /**
   * @param stranger the claims of a merchant's token for another application
   * @param signOutReturn the parameter that names the page after a sign-out
   */
  record Product(
      String heading,
      String demanded,
      String service,
      String merchant,
      String stranger,
      String atSignIn,
      String signOutReturn) {
    @Override
    public String toString() {
      return heading;
    }
  }

  static List<Product> products() {
    return List.of(
        new Product(
            "Microsoft Entra ID",
            "scope=api://mizan/.default",
            "{aud: 'API_CLIENT_ID', roles: ['SERVICE']}",
            "{aud: 'API_CLIENT_ID', azp: 'CONSOLE_CLIENT_ID', roles: ['CATALOG_WRITE', 'PROMOS_WRITE']}",
            "{aud: 'other', roles: ['CATALOG_WRITE']}",
            "api://mizan/access",
            "post_logout_redirect_uri"),
        new Product(
            "Auth0",
            "audience=https://shop.example.com/api",
            "{aud: 'https://shop.example.com/api', permissions: ['SERVICE']}",
            "{aud: ['https://shop.example.com/api', 'userinfo'], azp: 'CONSOLE_CLIENT_ID', permissions: ['CATALOG_WRITE', 'PROMOS_WRITE']}",
            "{aud: 'userinfo', permissions: ['CATALOG_WRITE']}",
            "audience=https://shop.example.com/api",
            "post_logout_redirect_uri"),
        new Product(
            "Amazon Cognito",
            "scope=mizan/SERVICE",
            "{client_id: 'SERVICES_CLIENT_ID', token_use: 'access', scope: 'mizan/SERVICE'}",
            "{client_id: 'CONSOLE_CLIENT_ID', token_use: 'access', scope: 'openid profile', 'cognito:groups': ['CATALOG_WRITE', 'PROMOS_WRITE']}",
            "{client_id: 'other', aud: 'CONSOLE_CLIENT_ID', 'cognito:groups': ['CATALOG_WRITE']}",
            "openid",
            "logout_uri"));
  }

  @ParameterizedTest
  @MethodSource("products")
  void servicesCallEachOtherAndTakeOnlyTokensThatAreMeantForThem(Product product) throws Exception {
    try (OtherIssuer issuer = new OtherIssuer(product.demanded(), product.service())) {
      Map<String, String> settings = Extra.apart(documented(product.heading()));
      settings.putAll(issuer.settings());
      Extra promotions = started("promotions-service", settings);
      settings.put("MIZAN_PROMOTIONS_URL", promotions.url());
      Extra gifts = started("gift-inventory-service", settings);
      settings.put("MIZAN_GIFT_INVENTORY_URL", gifts.url());
      Extra pricing = started("pricing-service", settings);
      Extra console = started("console", settings);
      List.of(promotions, gifts, pricing, console).forEach(Extra::awaitReady);
      Api shop = pricing.direct(anonymous);

      shop.withToken(issuer.token(product.merchant()))
          .put(
              "/admin/products/mug",
              "{title: 'Mug', variants: [{id: 'mug', prices: [{amount: 5}]}]}")
          .data();
      assertHas(shop.get("/pricing/variant/mug").data(), "{finalPrice: 5}");
      shop.withToken(issuer.token(product.merchant())).get("/admin/orders").error(403, "FORBIDDEN");
      shop.withToken(issuer.token(product.stranger()))
          .get("/admin/products")
          .error(401, "UNAUTHORIZED");
      shop.withToken(issuer.token("{}")).get("/me").error(401, "UNAUTHORIZED");
      assertThat(
              URLDecoder.decode(
                  console.get("/console/sign-in").header("Location"), StandardCharsets.UTF_8))
          .contains("/authorize?", product.atSignIn());
      assertTheClientIsTheChannel(issuer.token(product.merchant()), promotions, shop);
      assertThat(signOutOf(console, issuer))
          .containsEntry("client_id", OtherIssuer.CLIENT)
          .containsEntry(product.signOutReturn(), console.url() + "/");
    }
  }

  private void assertTheClientIsTheChannel(String token, Extra promotions, Api shop) {
    promotions
        .direct(anonymous)
        .withToken(token)
        .post(
            "/admin/promotions/rules",
            "{name: 'App', conditions: {productId: 'mug'}, effects: {percentOff: 20}, when: {fact: 'order.channel', in: ['CONSOLE_CLIENT_ID']}}")
        .data(201);
    assertHas(
        shop.withToken(token)
            .post(
                "/checkout/quote",
                "{shippingMode: 'STORE_PICKUP', items: [{variantId: 'mug', quantity: 1}]}")
            .data(),
        "{total: 4}");
  }

  private static Map<String, String> signOutOf(Extra console, OtherIssuer issuer) throws Exception {
    PlainBrowser browser = new PlainBrowser(issuer.signOutUrl());
    HttpResponse<String> home = browser.open(console.url() + "/console/sign-in");
    String csrf = home.body().replaceFirst("(?s).*?name=\"csrf\" value=\"([^\"]+)\".*", "$1");
    String next =
        browser
            .post(console.url() + "/console/sign-out", "csrf=" + Api.encode(csrf))
            .headers()
            .firstValue("Location")
            .orElseThrow();
    return OtherIssuer.fields(URI.create(next).getRawQuery());
  }

  @Test
  void theConsoleServesOnForItsShutdownDelayWhileItIsNotReady() throws Exception {
    try (OtherIssuer issuer = new OtherIssuer("", "{}")) {
      Map<String, String> settings = new HashMap<>(issuer.settings());
      settings.put("MIZAN_SHUTDOWN_DELAY", "60s");
      Extra console = started("console", settings).awaitReady();

      console.process().destroy();

      Wait.until("it is not ready", () -> console.get("/q/health/ready").status() == 503);
      assertThat(console.get("/").status()).isEqualTo(200);
    }
  }

  private Extra started(String role, Map<String, String> settings) {
    Extra extra = Extra.start(SANDBOX, role, settings);
    afterThisTest(extra::close);
    return extra;
  }

  private static Map<String, String> documented(String heading) {
    String section =
        ProjectFiles.text("docs/identity.md").split("## " + heading)[1].split("\n## ")[0];
    return Pattern.compile("(?m)^(MIZAN_\\w+)=(.*)$")
        .matcher(section)
        .results()
        .collect(Collectors.toMap(setting -> setting.group(1), setting -> setting.group(2)));
  }
}
