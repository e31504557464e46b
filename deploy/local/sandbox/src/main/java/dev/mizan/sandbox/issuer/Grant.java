package dev.mizan.sandbox.issuer;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** OAuth's answer to a request for tokens. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record Grant(
    String accessToken,
    String tokenType,
    long expiresIn,
    @Nullable String idToken,
    @Nullable String refreshToken) {

  static Grant of(String accessToken, Duration lifetime) {
    return new Grant(accessToken, "Bearer", lifetime.toSeconds(), null, null);
  }

  Grant withSession(String identity, String refresh) {
    return new Grant(accessToken, tokenType, expiresIn, identity, refresh);
  }
}
