package dev.mizan.system.audit;

import java.util.List;
import java.util.function.Predicate;

/**
 * What the loyalty service found when it rebuilt each wallet from its ledger.
 *
 * @param busy how many changed too often to be compared
 * @param details the first figures that differ
 */
record Wallets(long wallets, long mismatches, long busy, List<Difference> details) {
  record Difference(String customerId, String figure, long stored, long rebuilt) {}

  Wallets only(Predicate<String> customers) {
    List<Difference> theirs =
        details.stream().filter(each -> customers.test(each.customerId())).toList();
    return new Wallets(
        wallets, mismatches - customersIn(details) + customersIn(theirs), busy, theirs);
  }

  /** Those that differ, but did not fit in the details. */
  long unnamed() {
    return mismatches - customersIn(details);
  }

  private static long customersIn(List<Difference> differences) {
    return differences.stream().map(Difference::customerId).distinct().count();
  }
}
