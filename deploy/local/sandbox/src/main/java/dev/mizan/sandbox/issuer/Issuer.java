package dev.mizan.sandbox.issuer;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import dev.mizan.sandbox.http.Replies;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An OpenID Connect provider that asks nobody for a password. It is for the sandbox alone. */
public final class Issuer {
  private static final String PATH = "/dev/oidc";

  private final String url;
  private final Tokens tokens;
  private final SignIn signIn = new SignIn();
  private final TokenEndpoint tokenEndpoint;

  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Discovery(
      String issuer,
      String authorizationEndpoint,
      String tokenEndpoint,
      String jwksUri,
      String endSessionEndpoint,
      List<String> responseTypesSupported,
      List<String> subjectTypesSupported,
      List<String> idTokenSigningAlgValuesSupported,
      List<String> codeChallengeMethodsSupported,
      List<String> grantTypesSupported) {}

  public Issuer(String gatewayUrl, String audience, Path folder) throws IOException {
    this.url = gatewayUrl + PATH;
    this.tokens = new Tokens(url, audience, folder);
    this.tokenEndpoint = new TokenEndpoint(tokens, signIn);
    // Its secret is in the docs, since anybody can have any token here anyway.
    tokenEndpoint.allowClientCredentials("shop-server", "sandbox", "INTEGRATION");
  }

  /** Lets a service get tokens with the role SERVICE, and returns its settings. */
  public Map<String, String> registerService(String client) {
    tokenEndpoint.allowClientCredentials(client, tokens.secretOf(client), "SERVICE");
    return registerWebApp(client);
  }

  /** The settings of an application that signs people in. */
  public Map<String, String> registerWebApp(String client) {
    return Map.of(
        "MIZAN_OIDC_URL",
        url,
        "MIZAN_OIDC_AUDIENCE",
        tokens.audience(),
        "MIZAN_OIDC_ROLES_CLAIM",
        "realm_access/roles",
        "MIZAN_OIDC_CLIENT_ID",
        client,
        "MIZAN_OIDC_CLIENT_SECRET",
        tokens.secretOf(client));
  }

  public String demoToken(String sub) {
    return tokens.access(
        sub.equals("shop-server")
            ? Account.of(sub, List.of("INTEGRATION"), null)
            : Account.named(sub));
  }

  public Map<String, Handler<HttpServerRequest>> routes() {
    Discovery discovery =
        new Discovery(
            url,
            url + "/authorize",
            url + "/token",
            url + "/keys",
            url + "/sign-out",
            List.of("code"),
            List.of("public"),
            List.of("RS256"),
            List.of("S256"),
            List.of("authorization_code", "refresh_token", "client_credentials"));
    return Map.of(
        "/dev/token",
        new DevToken(tokens),
        PATH + "/.well-known/openid-configuration",
        request -> Replies.json(request, 200, discovery),
        PATH + "/keys",
        request -> Replies.send(request, "application/json", Buffer.buffer(tokens.publicKeys())),
        PATH + "/authorize",
        request -> Forms.query(request).ifPresent(query -> signIn.authorize(request, query)),
        PATH + "/sign-out",
        request -> Forms.query(request).ifPresent(query -> SignIn.signOut(request, query)),
        PATH + "/token",
        tokenEndpoint);
  }
}
