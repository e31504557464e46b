package dev.mizan.coupon.personal;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.coupon.definition.OwnCodes;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** For what the loyalty programme gives. */
@Singleton
@Path("/internal/v1/codes")
@RolesAllowed(Roles.SERVICE)
public final class CodeIssueResource {
  private final PersonalCodes codes;
  private final Issuable issuable;
  private final OwnCodes ownCodes;

  CodeIssueResource(PersonalCodes codes, Issuable issuable, OwnCodes ownCodes) {
    this.ownCodes = ownCodes;
    this.issuable = issuable;
    this.codes = codes;
  }

  @POST
  @Path("/issue")
  public CodeIssue.Answer issue(CodeIssue request) {
    PersonalCode code = codes.issue(request, false, "loyalty");
    return new CodeIssue.Answer(code.code(), code.endsAt());
  }

  @POST
  @Path("/check")
  public CodeIssue.Checks check(CodeIssue.CouponIds asked) {
    return new CodeIssue.Checks(issuable.check(asked.ids()));
  }

  @POST
  @Path("/prizes")
  public CodeIssue.CouponIds closeOwnCodes(CodeIssue.CouponIds prizes) {
    Set<String> existing =
        prizes.ids().stream().filter(issuable::exists).collect(Collectors.toSet());
    existing.forEach(id -> ownCodes.beforeIssuing(id, false, "loyalty"));
    return new CodeIssue.CouponIds(existing);
  }

  @POST
  @Path("/withdraw")
  public CodeWithdrawal.Answer withdraw(@Nullable CodeWithdrawal request) {
    return new CodeWithdrawal.Answer(codes.withdraw(InvalidInput.required(request).id()));
  }
}
