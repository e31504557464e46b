package dev.mizan.common.access;

import dev.mizan.common.api.ApiError;
import dev.mizan.common.promotion.AccountType;
import io.quarkus.security.identity.SecurityIdentity;
import java.util.Set;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Who a verified token says is calling. A customer is known by {@code sub}. */
public record Caller(String sub, Set<String> roles, AccountType accountType) {

  public static Caller of(SecurityIdentity identity) {
    if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
      throw ApiError.unauthorized();
    }
    Object claimed = token.getClaim("accountType");
    return new Caller(
        token.getSubject(),
        identity.getRoles(),
        "wholesale".equals(claimed) ? AccountType.WHOLESALE : AccountType.RETAIL);
  }

  public Caller require(String role) {
    if (!roles.contains(role)) {
      throw ApiError.forbidden("The token lacks the role " + role);
    }
    return this;
  }
}
