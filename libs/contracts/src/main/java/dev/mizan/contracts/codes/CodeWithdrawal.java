package dev.mizan.contracts.codes;

import java.util.Objects;

/**
 * Takes a personal code back, so that it opens no further order. It may be sent again, and one that
 * overtakes its {@link CodeIssue} makes that a refusal.
 *
 * @param id that of the {@link CodeIssue}
 */
public record CodeWithdrawal(String id) {
  public static final String PATH = "/internal/v1/codes/withdraw";

  public CodeWithdrawal {
    Objects.requireNonNull(id, "id is missing");
  }

  public enum Outcome {
    /** No order has the code. */
    WITHDRAWN,
    /** A confirmed order has it. */
    SPENT,
    /** An unpaid order has it. Ask again to learn which of the other two it becomes. */
    HELD
  }

  public record Answer(Outcome outcome) {}
}
