package dev.mizan.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.OwnSandbox;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Api;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The realm file in real Keycloak, which takes the place of the sandbox's own issuer. */
@EnabledIfSystemProperty(
    named = "mizan.keycloak",
    matches = ".+",
    disabledReason = "-Dmizan.keycloak does not name Keycloak's tar.gz")
@OwnSandbox
class KeycloakIT {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String STOREFRONT = "http://localhost:3000/signed-in";
  private static final String PASSWORD = UUID.randomUUID().toString();

  private static Process server;
  private static Launch launch;
  private static Sandbox sandbox;
  private static Api keycloak;
  private static String realm;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    int port = TestSandbox.freePort();
    int gateway = TestSandbox.freePort();
    keycloak = new Api("http://127.0.0.1:" + port, Map.of(), Api::overHttp);
    realm = keycloak.baseUrl() + "/realms/mizan";
    new ProcessBuilder("tar", "xzf", System.getProperty("mizan.keycloak"), "--strip-components=1")
        .directory(folder.toFile())
        .start()
        .waitFor();
    Files.copy(
        ProjectFiles.file("deploy/compose/keycloak/mizan-realm.json"),
        Files.createDirectories(folder.resolve("data/import")).resolve("mizan-realm.json"));
    Path data = Launch.freshFolder("keycloak");
    ProcessBuilder command =
        new ProcessBuilder(
                "bin/kc.sh",
                "start-dev",
                "--import-realm",
                "--http-host=127.0.0.1",
                "--http-port=" + port)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Files.createDirectories(data).resolve("keycloak.log").toFile());
    ProjectFiles.services()
        .forEach(
            service ->
                command
                    .environment()
                    .put(
                        "MIZAN_"
                            + service
                                .replace("-service", "")
                                .replace('-', '_')
                                .toUpperCase(Locale.ROOT)
                            + "_SECRET",
                        secretOf(service)));
    command
        .environment()
        .putAll(
            Map.of(
                "JAVA_OPTS_APPEND",
                "-XX:TieredStopAtLevel=1",
                "KC_BOOTSTRAP_ADMIN_USERNAME",
                "admin",
                "KC_BOOTSTRAP_ADMIN_PASSWORD",
                PASSWORD,
                "MIZAN_CONSOLE_CLIENT_SECRET",
                secretOf("console"),
                "MIZAN_PUBLIC_URL",
                "http://localhost:" + gateway,
                "MIZAN_STOREFRONT_URL",
                "http://localhost:3000"));
    server = command.start();
    await()
        .atMost(Duration.ofMinutes(3))
        .ignoreExceptions()
        .until(() -> keycloak.get("/realms/mizan").status() == 200);
    addUser("test-merchant", "merchants");
    addUser("test-wholesaler", "wholesale");
    launch =
        Launch.of(
            data,
            Map.of(
                "MIZAN_OIDC_URL",
                realm,
                "MIZAN_OIDC_AUDIENCE",
                "mizan",
                "MIZAN_OIDC_CLIENT_ID",
                "pricing-service",
                "MIZAN_OIDC_CLIENT_SECRET",
                secretOf("pricing-service"),
                "MIZAN_CONSOLE_CLIENT_ID",
                "console",
                "MIZAN_CONSOLE_CLIENT_SECRET",
                secretOf("console")),
            "--empty",
            "--port",
            "" + gateway);
    sandbox = launch.awaitReady();
  }

  @AfterAll
  static void stop() {
    if (launch != null) {
      launch.close();
    }
    if (server != null) {
      server.destroy();
      server.onExit().join();
    }
  }

  @Test
  void aMerchantSetsUpTheShopAndACustomerBuysAtTheirOwnPrice() throws Exception {
    Api merchant = signIn("test-merchant");
    Api customer = signIn("test-wholesaler");
    merchant
        .put(
            "/admin/products/mug",
            "{title: 'Mug', variants: [{id: 'mug', prices: [{currency: 'ILS', amount: 20, wholesaleAmount: 15}]}]}")
        .data();
    merchant.patch("/admin/settings", "{paymentMethods: ['cod']}").data();
    merchant.post("/admin/coupons", "{code: 'FIVE', type: 'fixed', value: 5}").data(201);
    customer.get("/admin/coupons").error(403, "FORBIDDEN");
    JsonNode order =
        customer
            .post(
                "/checkout/cod",
                "{shippingMode: 'STORE_PICKUP', couponCode: 'five', items: [{variantId: 'mug', quantity: 2}]}")
            .data(201);
    assertThat(order.at("/pricing/totalMinor").asInt()).isEqualTo(2_500);
    assertThat(order.get("customerId")).isEqualTo(customer.get("/me").data().get("sub"));
  }

  @Test
  void everyServiceGetsATokenWithItsRole() {
    for (String service : ProjectFiles.services()) {
      String token =
          token(
              "mizan",
              "grant_type=client_credentials&client_id="
                  + service
                  + "&client_secret="
                  + secretOf(service));
      assertThat(sandbox.anonymous().withToken(token).get("/me").data().get("roles").toString())
          .contains("\"SERVICE\"");
    }
  }

  @Test
  void aShopsServerQuotesWithTheSecretThatKeycloakMade() {
    Api admin =
        keycloak.withToken(
            token("master", "grant_type=password&client_id=admin-cli&" + credentials("admin")));
    String secret =
        admin
            .get("/admin/realms/mizan/clients?clientId=shop-server")
            .json()
            .requiredAt("/0/secret")
            .asText();

    sandbox
        .anonymous()
        .withToken(
            token(
                "mizan",
                "grant_type=client_credentials&client_id=shop-server&client_secret=" + secret))
        .post("/integration/quote", "{lines: [{id: 'a', unitPrice: 5, quantity: 1}]}")
        .data();
  }

  @Test
  void aMerchantSignsInToTheConsole() throws Exception {
    PlainBrowser browser = new PlainBrowser(STOREFRONT);
    HttpResponse<String> page =
        browser.submit(browser.open(sandbox.url() + "/console"), credentials("test-merchant"));
    assertThat(page.uri().getPath()).isEqualTo("/console");
    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.body()).contains("test-merchant");
  }

  /** As a storefront does it: the code flow, with PKCE. */
  private static Api signIn(String user) throws Exception {
    String verifier = PASSWORD + PASSWORD;
    String challenge =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(
                MessageDigest.getInstance("SHA-256")
                    .digest(verifier.getBytes(StandardCharsets.UTF_8)));
    String client = "client_id=storefront&redirect_uri=" + Api.encode(STOREFRONT);
    PlainBrowser browser = new PlainBrowser(STOREFRONT);
    HttpResponse<String> form =
        browser.open(
            realm
                + "/protocol/openid-connect/auth?response_type=code&scope=openid&code_challenge_method=S256&code_challenge="
                + challenge
                + "&"
                + client);
    String code =
        browser
            .submit(form, credentials(user))
            .headers()
            .firstValue("Location")
            .orElseThrow()
            .replaceFirst(".*[?&]code=([^&]+).*", "$1");
    return sandbox
        .anonymous()
        .withToken(
            token(
                "mizan",
                "grant_type=authorization_code&code="
                    + code
                    + "&code_verifier="
                    + verifier
                    + "&"
                    + client));
  }

  private static void addUser(String name, String group) {
    Api admin =
        keycloak.withToken(
            token("master", "grant_type=password&client_id=admin-cli&" + credentials("admin")));
    assertThat(
            admin
                .post(
                    "/admin/realms/mizan/users",
                    "{username: ?, firstName: ?, lastName: 'account', email: ?, enabled: true, groups: [?], credentials: [{type: 'password', value: ?}]}",
                    name,
                    name,
                    name + "@example.com",
                    group,
                    PASSWORD)
                .status())
        .isEqualTo(201);
  }

  private static String token(String realmName, String form) {
    return keycloak
        .raw("POST", "/realms/" + realmName + "/protocol/openid-connect/token", FORM, form)
        .json()
        .required("access_token")
        .asText();
  }

  private static String credentials(String user) {
    return "username=" + user + "&password=" + PASSWORD;
  }

  private static String secretOf(String client) {
    return client + "-" + PASSWORD;
  }
}
