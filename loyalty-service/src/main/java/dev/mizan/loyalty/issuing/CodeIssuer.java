package dev.mizan.loyalty.issuing;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.engine.points.Gives;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coupon service, which makes personal codes. It blocks, and fails with a 503 while that is
 * down.
 */
public interface CodeIssuer {
  CodeIssue.Answer issue(CodeIssue request);

  List<CodeIssue.Check> check(Set<String> couponIds);

  /** The coupons of these prizes that fail the test. None is known to while the service is down. */
  default Set<String> knownToFail(Stream<Gives> prizes, Predicate<CodeIssue.Check> test) {
    Set<String> ids =
        prizes.map(Gives::couponId).filter(Objects::nonNull).collect(Collectors.toSet());
    try {
      return ids.isEmpty()
          ? Set.of()
          : check(ids).stream()
              .filter(test.negate())
              .map(CodeIssue.Check::couponId)
              .collect(Collectors.toSet());
    } catch (ApiError down) {
      return Set.of();
    }
  }

  CodeWithdrawal.Outcome withdraw(String issueId);

  /**
   * Closes the own code of a prize's coupon as its first prize would, or anybody has it for free.
   */
  void closeOwnCode(@Nullable Gives prize);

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
    public void closeOwnCode(@Nullable Gives prize) {
      String couponId = prize == null ? null : prize.couponId();
      if (couponId != null) {
        services
            .coupon()
            .post(
                CodeIssue.PRIZES_PATH,
                new CodeIssue.CouponIds(Set.of(couponId)),
                CodeIssue.CouponIds.class)
            .await()
            .indefinitely();
      }
    }

    @Override
    public List<CodeIssue.Check> check(Set<String> couponIds) {
      return services
          .coupon()
          .post(CodeIssue.CHECK_PATH, new CodeIssue.CouponIds(couponIds), CodeIssue.Checks.class)
          .await()
          .indefinitely()
          .checks();
    }
  }
}
