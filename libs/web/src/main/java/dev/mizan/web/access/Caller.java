package dev.mizan.web.access;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.web.api.ApiError;
import io.quarkus.security.identity.SecurityIdentity;
import java.security.Principal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who a verified token says is calling. A customer is known by {@code sub}.
 *
 * @param client the application that the token was issued to
 */
public record Caller(
    String sub, Set<String> roles, AccountType accountType, @Nullable String client) {

  record SignedIn(Caller caller) implements Principal {
    @Override
    public String getName() {
      return caller.sub();
    }
  }

  static Caller of(SecurityIdentity identity) {
    if (identity.getPrincipal() instanceof SignedIn signedIn) {
      return signedIn.caller();
    }
    throw ApiError.unauthorized();
  }

  public Caller require(String role) {
    if (!roles.contains(role)) {
      throw ApiError.forbidden("The token lacks the role " + role);
    }
    return this;
  }
}
