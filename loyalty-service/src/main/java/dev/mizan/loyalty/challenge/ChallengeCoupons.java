package dev.mizan.loyalty.challenge;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import dev.mizan.loyalty.issuing.CodeIssuer;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/** Each replica learns within seconds that a challenge's coupon is gone. */
@Singleton
record ChallengeCoupons(Challenges challenges, CodeIssuer codes) {
  @Scheduled(identity = "challenge-coupons", every = "5s", concurrentExecution = SKIP)
  void follow() {
    challenges.followCoupons(codes);
  }
}
