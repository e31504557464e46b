package dev.mizan.coupon.personal;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** For what the loyalty programme gives. */
@Singleton
@Path("/internal/v1/codes")
@RolesAllowed(Roles.SERVICE)
public final class CodeIssueResource {
  private final PersonalCodes codes;

  CodeIssueResource(PersonalCodes codes) {
    this.codes = codes;
  }

  @POST
  @Path("/issue")
  public CodeIssue.Answer issue(CodeIssue request) {
    PersonalCode code = codes.issue(request);
    return new CodeIssue.Answer(code.code(), code.endsAt());
  }

  @POST
  @Path("/check")
  public CodeIssue.Check check(CodeIssue.Check asked) {
    return codes.check(asked.couponId());
  }
}
