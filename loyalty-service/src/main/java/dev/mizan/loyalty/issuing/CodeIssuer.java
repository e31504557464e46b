package dev.mizan.loyalty.issuing;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.web.client.ServiceClients;
import jakarta.inject.Singleton;

/**
 * The coupon service, which makes personal codes. It blocks, and fails with a 503 while that is
 * down.
 */
public interface CodeIssuer {
  CodeIssue.Answer issue(CodeIssue request);

  CodeIssue.Check check(String couponId);

  CodeWithdrawal.Outcome withdraw(String issueId);

  @Singleton
  record Remote(ServiceClients services) implements CodeIssuer {
    @Override
    public CodeIssue.Answer issue(CodeIssue request) {
      return services
          .coupon()
          .post(CodeIssue.PATH, request, CodeIssue.Answer.class)
          .await()
          .indefinitely();
    }

    @Override
    public CodeWithdrawal.Outcome withdraw(String issueId) {
      return services
          .coupon()
          .post(CodeWithdrawal.PATH, new CodeWithdrawal(issueId), CodeWithdrawal.Answer.class)
          .await()
          .indefinitely()
          .outcome();
    }

    @Override
    public CodeIssue.Check check(String couponId) {
      return services
          .coupon()
          .post(
              CodeIssue.CHECK_PATH,
              new CodeIssue.Check(couponId, false, false),
              CodeIssue.Check.class)
          .await()
          .indefinitely();
    }
  }
}
