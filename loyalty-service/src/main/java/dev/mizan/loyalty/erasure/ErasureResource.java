package dev.mizan.loyalty.erasure;

import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.orders.BalanceQuery;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

@Path(Erasure.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public class ErasureResource {
  private final Erasures erasures;
  private final Credits credits;

  ErasureResource(Erasures erasures, Credits credits) {
    this.credits = credits;
    this.erasures = erasures;
  }

  @POST
  public HoldAnswer erase(@Nullable Erasure request) {
    erasures.erase(InvalidInput.required(request));
    return HoldAnswer.HELD;
  }

  @POST
  @Path("/balances")
  public BalanceQuery.Answer balances(BalanceQuery query) {
    return new BalanceQuery.Answer(
        credits.remaining(query.customerId()).entrySet().stream()
            .map(sum -> new BalanceQuery.Remaining(sum.getKey(), sum.getValue()))
            .toList());
  }
}
