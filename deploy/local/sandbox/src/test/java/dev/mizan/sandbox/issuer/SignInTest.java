package dev.mizan.sandbox.issuer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.mizan.sandbox.gateway.Gateway;
import dev.mizan.sandbox.process.Ports;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String BACK = "&redirect_uri=http://localhost/console";
  private static final String ASK = "/authorize?client_id=console&nonce=n1&state=s1" + BACK;

  private static Map<String, String> settings;
  private static Vertx gateway;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    int port = new Ports().take();
    Issuer issuer = new Issuer("http://localhost:" + port, "mizan", folder);
    settings = issuer.registerWebApp("console");
    gateway = Gateway.start(port, List.of(), issuer.routes());
  }

  @AfterAll
  static void stop() {
    gateway.close();
  }

  @Test
  void oneClickSignsTheMerchantInAndTheSessionCanBeRenewed() throws Exception {
    String link =
        get(ASK).body().replaceAll("(?s).*id=\"demo-merchant\" href=\"([^\"]*)\".*", "$1");
    String code = codeOf(get("/" + link.replace("&amp;", "&")));

    JsonNode session = token("authorization_code&code=" + code + BACK);
    JsonNode renewed =
        token("refresh_token&refresh_token=" + session.path("refresh_token").asText());

    assertThat(claims(session, "id_token").getClaim("nonce")).isEqualTo("n1");
    assertThat(claims(session, "id_token").getAudience()).containsExactly("console");
    assertThat(claims(renewed, "access_token").getSubject()).isEqualTo("demo-merchant");
    assertThat(claims(renewed, "access_token").getClaim("realm_access").toString())
        .contains("PROMOS_WRITE");
  }

  @Test
  void aCodeIsGoodOnceAndOnlyWithItsVerifier() throws Exception {
    String ask = ASK + "&login_hint=demo-customer&code_challenge=" + Tokens.digest("secret");
    String redeem = "authorization_code" + BACK + "&code=" + codeOf(get(ask));
    String another = "authorization_code" + BACK + "&code=" + codeOf(get(ask));

    assertThat(token(redeem + "&code_verifier=secret").has("access_token")).isTrue();
    assertThat(error(redeem + "&code_verifier=secret")).isEqualTo("invalid_grant");
    assertThat(error(another + "&code_verifier=guess")).isEqualTo("invalid_grant");
  }

  @Test
  void aWebAppCannotActAsAService() throws Exception {
    assertThat(error("client_credentials")).isEqualTo("invalid_grant");
    assertThat(error("client_credentials&client_id=pricing-service")).isEqualTo("invalid_client");
  }

  @Test
  void aCodeIsSentNowhereButToThisMachine() throws Exception {
    String elsewhere = "/authorize?login_hint=demo-merchant&redirect_uri=http://localhost.example/";

    assertThat(get(elsewhere).statusCode()).isEqualTo(400);
  }

  @Test
  void parametersStayTextOnThePage() throws Exception {
    assertThat(get(ASK + "&scope=%22%3E%3Cscript%3E").body()).doesNotContain("<script>");
  }

  private static String codeOf(HttpResponse<String> redirect) {
    String location = redirect.headers().firstValue("Location").orElseThrow();
    assertThat(location).startsWith("http://localhost/console?code=").endsWith("&state=s1");
    return location.substring(location.indexOf('=') + 1, location.indexOf('&'));
  }

  private static JWTClaimsSet claims(JsonNode grant, String token) throws Exception {
    return SignedJWT.parse(grant.path(token).asText()).getJWTClaimsSet();
  }

  private static String error(String grant) throws Exception {
    return token(grant).path("error").asText();
  }

  private static JsonNode token(String grant) throws Exception {
    String form =
        "grant_type=%s&client_id=console&client_secret=%s"
            .formatted(grant, settings.get("MIZAN_OIDC_CLIENT_SECRET"));
    HttpRequest request = to("/token").POST(HttpRequest.BodyPublishers.ofString(form)).build();
    return new ObjectMapper().readTree(HTTP.send(request, BodyHandlers.ofString()).body());
  }

  private static HttpResponse<String> get(String path) throws Exception {
    return HTTP.send(to(path).build(), BodyHandlers.ofString());
  }

  private static HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create(settings.get("MIZAN_OIDC_URL") + path));
  }
}
