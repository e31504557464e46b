package dev.mizan.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.mizan.system.SpareIssuer;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An issuer on loopback that grants a service's token only to the request that it expects, and
 * signs anybody in.
 */
final class OtherIssuer implements AutoCloseable {
  static final String CLIENT = "services";

  private final KeyPair keys;
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final String url = "http://127.0.0.1:" + server.getAddress().getPort();

  /**
   * @param demanded a field of the token request's form, as name=value
   */
  OtherIssuer(String demanded, String serviceClaims) throws IOException, GeneralSecurityException {
    keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    byte[] modulus = ((RSAPublicKey) keys.getPublic()).getModulus().toByteArray();
    server.createContext(
        "/.well-known/openid-configuration",
        exchange ->
            SpareIssuer.reply(
                exchange,
                200,
                Json.of(
                    "{issuer: ?, jwks_uri: ?, token_endpoint: ?, authorization_endpoint: ?, end_session_endpoint: ?}",
                    url,
                    url + "/keys",
                    url + "/token",
                    url + "/authorize",
                    url + "/logout")));
    server.createContext(
        "/keys",
        exchange ->
            SpareIssuer.reply(
                exchange,
                200,
                Json.of(
                    "{keys: [{kty: 'RSA', use: 'sig', kid: 'k', e: 'AQAB', n: ?}]}",
                    encode(Arrays.copyOfRange(modulus, 1, modulus.length)))));
    server.createContext(
        "/authorize",
        exchange -> {
          Map<String, String> asked = fields(exchange.getRequestURI().getRawQuery());
          // The code is the nonce, which the ID token must repeat.
          exchange
              .getResponseHeaders()
              .add(
                  "Location",
                  "%s?code=%s&state=%s"
                      .formatted(
                          asked.get("redirect_uri"), asked.get("nonce"), asked.get("state")));
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    server.createContext(
        "/token",
        exchange -> {
          String form =
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
          Map<String, String> asked = fields(form);
          if (asked.containsKey("code")) {
            String token = token("{aud: '" + CLIENT + "', nonce: '" + asked.get("code") + "'}");
            SpareIssuer.reply(
                exchange,
                200,
                Json.of("{id_token: ?, access_token: ?, token_type: 'Bearer'}", token, token));
            return;
          }
          boolean granted =
              asked.entrySet().stream().map(Object::toString).anyMatch(demanded::equals);
          SpareIssuer.reply(
              exchange,
              granted ? 200 : 400,
              granted
                  ? Json.of(
                      "{access_token: ?, token_type: 'Bearer', expires_in: 3600}",
                      token(serviceClaims))
                  : Json.of("{error: 'invalid_request'}"));
        });
    server.start();
  }

  static Map<String, String> fields(String form) {
    return Stream.of(form.split("&"))
        .map(pair -> URLDecoder.decode(pair, StandardCharsets.UTF_8).split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  String signOutUrl() {
    return url + "/logout";
  }

  Map<String, String> settings() {
    return Map.of(
        "MIZAN_OIDC_URL",
        url,
        "MIZAN_OIDC_CLIENT_ID",
        CLIENT,
        "MIZAN_OIDC_CLIENT_SECRET",
        UUID.randomUUID().toString());
  }

  String token(String claims) {
    long now = Instant.now().getEpochSecond();
    ObjectNode payload =
        Json.object(claims)
            .put("iss", url)
            .put("sub", "somebody")
            .put("iat", now)
            .put("exp", now + 3_600);
    String signed = encode(Json.of("{alg: 'RS256', kid: 'k'}")) + "." + encode(payload);
    try {
      Signature signature = Signature.getInstance("SHA256withRSA");
      signature.initSign(keys.getPrivate());
      signature.update(signed.getBytes(StandardCharsets.UTF_8));
      return signed + "." + encode(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String encode(JsonNode json) {
    return encode(Json.write(json).getBytes(StandardCharsets.UTF_8));
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
