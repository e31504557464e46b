package dev.mizan.csv.reading;

import dev.mizan.web.api.ApiError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the faults of a file, so that one answer names many. */
public final class RowProblems {
  private static final int MOST_NAMED = 100;

  private final List<RowProblem> named = new ArrayList<>();
  private long count;

  public void add(RowProblem problem) {
    if (count++ < MOST_NAMED) {
      named.add(problem);
    }
  }

  /** Notes the {@link BadRow} that reading a row throws, and then returns null. */
  public <T> @Nullable T attempt(Supplier<@Nullable T> read) {
    try {
      return read.get();
    } catch (BadRow bad) {
      add(bad.problem());
      return null;
    }
  }

  public boolean passes(Runnable read) {
    return attempt(
            () -> {
              read.run();
              return true;
            })
        != null;
  }

  public void throwIfAny() {
    if (count > 0) {
      throw refusal(
          named.stream().sorted(Comparator.comparingLong(RowProblem::row)).toList(), count);
    }
  }

  static ApiError refusal(List<RowProblem> problems, long count) {
    String more = count > 1 ? " (and " + (count - 1) + " more)" : "";
    return new ApiError(
        400, "VALIDATION_ERROR", "In " + problems.get(0).message() + more, problems);
  }
}
