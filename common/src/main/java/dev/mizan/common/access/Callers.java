package dev.mizan.common.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The caller of the request in hand. */
@Singleton
public final class Callers {
  private final CurrentIdentityAssociation identities;

  Callers(CurrentIdentityAssociation identities) {
    this.identities = identities;
  }

  /** For a route that needs a token. */
  public Caller current() {
    return Caller.of(identities.getIdentity());
  }

  /** For a public route, on which a missing or bad token is the same as none. */
  public Uni<Optional<Caller>> ifSignedIn() {
    return identities
        .getDeferredIdentity()
        .map(
            identity ->
                identity.isAnonymous()
                    ? Optional.<Caller>empty()
                    : Optional.of(Caller.of(identity)))
        .onFailure(AuthenticationFailedException.class)
        .recoverWithItem(Optional.empty());
  }
}
