package dev.mizan.web.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.mizan.engine.cart.AccountType;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpCredentialTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * Has OIDC verify each token, and remembers the outcome for that exact token, because checking a
 * signature costs more than pricing a cart. Nothing is remembered past the token's expiry.
 */
@Alternative
@Priority(1)
@Singleton
final class RememberedTokens implements HttpAuthenticationMechanism {
  /** Bounds how long a token outlives the withdrawal of its key. */
  private static final Duration RECHECK = Duration.ofMinutes(5);

  private static final int CAPACITY = 10_000;

  private record Verified(SecurityIdentity identity, long untilMillis) {}

  private final OidcAuthenticationMechanism oidc;
  private final TokenShape shape;
  private final Clock clock;
  private final Cache<String, Verified> byHeader =
      Caffeine.newBuilder().maximumSize(CAPACITY).executor(Runnable::run).build();

  RememberedTokens(OidcAuthenticationMechanism oidc, TokenShape shape, Clock clock) {
    this.oidc = oidc;
    this.shape = shape;
    this.clock = clock;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext context, IdentityProviderManager providers) {
    String header = context.request().getHeader("Authorization");
    if (header == null) {
      return Uni.createFrom().nullItem();
    }
    SecurityIdentity known = recall(header);
    if (known != null) {
      return Uni.createFrom().item(known);
    }
    return oidc.authenticate(context, providers)
        .onItem()
        .ifNotNull()
        .transform(identity -> remember(header, identity));
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext context) {
    return oidc.getChallenge(context);
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return oidc.getCredentialTypes();
  }

  @Override
  public Uni<HttpCredentialTransport> getCredentialTransport(RoutingContext context) {
    return oidc.getCredentialTransport(context);
  }

  @Nullable SecurityIdentity recall(@Nullable String header) {
    Verified known = header == null ? null : byHeader.getIfPresent(header);
    return known != null && clock.millis() < known.untilMillis() ? known.identity() : null;
  }

  /** OIDC's own identity holds on to its request, so only the caller is kept. */
  private SecurityIdentity remember(String header, SecurityIdentity checked) {
    JsonWebToken token = checked.getPrincipal(JsonWebToken.class);
    shape.audienceClaim().ifPresent(claim -> requireAudience(token.getClaim(claim)));
    Object accountType = token.getClaim("accountType");
    Caller caller =
        new Caller(
            token.getSubject(),
            checked.getRoles().stream()
                .map(this::withoutPrefix)
                .collect(Collectors.toUnmodifiableSet()),
            "wholesale".equals(accountType) ? AccountType.WHOLESALE : AccountType.RETAIL,
            clientOf(token));
    SecurityIdentity identity =
        QuarkusSecurityIdentity.builder()
            .setPrincipal(new Caller.SignedIn(caller))
            .addRoles(caller.roles())
            .build();
    long until =
        Math.min(
            TimeUnit.SECONDS.toMillis(token.getExpirationTime()),
            clock.millis() + RECHECK.toMillis());
    byHeader.put(header, new Verified(identity, until));
    return identity;
  }

  /** OpenID Connect names it in {@code azp}. RFC 9068 and Cognito name it in {@code client_id}. */
  private static @Nullable String clientOf(JsonWebToken token) {
    Object client = token.getClaim(token.containsClaim("azp") ? "azp" : "client_id");
    return client instanceof String name ? name : null;
  }

  /** OIDC itself checks only {@code aud}, and is told not to where another claim stands for it. */
  private void requireAudience(@Nullable Object named) {
    if (!(named instanceof String audience
        && shape.audiences().orElse(List.of()).contains(audience))) {
      throw new AuthenticationFailedException("The token is for another audience");
    }
  }

  private String withoutPrefix(String role) {
    return shape
        .rolePrefix()
        .filter(role::startsWith)
        .map(prefix -> role.substring(prefix.length()))
        .orElse(role);
  }
}
