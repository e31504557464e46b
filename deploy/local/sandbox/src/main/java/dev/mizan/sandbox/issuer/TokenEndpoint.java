package dev.mizan.sandbox.issuer;

import dev.mizan.sandbox.http.Replies;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Gives tokens for a service's own credentials, for a sign-in's code, or for a refresh token. */
final class TokenEndpoint implements Handler<HttpServerRequest> {
  private static final String BASIC = "Basic ";

  private final Tokens tokens;
  private final SignIn signIn;
  private final Map<String, Machine> machines = new ConcurrentHashMap<>();

  /** A client that gets tokens for itself. */
  private record Machine(String secret, String role) {}

  record Refusal(String error) {}

  TokenEndpoint(Tokens tokens, SignIn signIn) {
    this.tokens = tokens;
    this.signIn = signIn;
  }

  void allowClientCredentials(String client, String secret, String role) {
    machines.put(client, new Machine(secret, role));
  }

  @Override
  public void handle(HttpServerRequest request) {
    Forms.posted(
        request, body -> Forms.fields(request, body).ifPresent(form -> answer(request, form)));
  }

  private void answer(HttpServerRequest request, Map<String, String> form) {
    String[] credentials = credentials(request, form).split(":", 2);
    String client = credentials[0];
    Machine machine = machines.get(client);
    if (credentials.length < 2
        || !(machine == null ? tokens.secretOf(client) : machine.secret()).equals(credentials[1])) {
      Replies.json(request, 401, new Refusal("invalid_client"));
      return;
    }
    grant(client, form)
        .ifPresentOrElse(
            grant -> Replies.json(request, 200, grant),
            () -> Replies.json(request, 400, new Refusal("invalid_grant")));
  }

  private static String credentials(HttpServerRequest request, Map<String, String> form) {
    String header = request.getHeader("Authorization");
    if (header == null || !header.startsWith(BASIC)) {
      return form.get("client_id") + ":" + form.get("client_secret");
    }
    try {
      byte[] pair = Base64.getDecoder().decode(header.substring(BASIC.length()));
      return new String(pair, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  private Optional<Grant> grant(String client, Map<String, String> form) {
    return switch (form.getOrDefault("grant_type", "")) {
      case "client_credentials" ->
          Optional.ofNullable(machines.get(client))
              .map(
                  machine -> Account.of("service-account-" + client, List.of(machine.role()), null))
              .map(this::access);
      case "authorization_code" ->
          signIn
              .redeem(client, form)
              .map(code -> session(code.account(), client, code.asked().get("nonce")));
      case "refresh_token" ->
          tokens
              .ownerOf(form.getOrDefault("refresh_token", ""), client)
              .map(account -> session(account, client, null));
      default -> Optional.empty();
    };
  }

  private Grant access(Account account) {
    return Grant.of(tokens.access(account), Tokens.LIFETIME);
  }

  private Grant session(Account account, String client, @Nullable String nonce) {
    return access(account)
        .withSession(tokens.identity(account, client, nonce), tokens.refresh(account, client));
  }
}
