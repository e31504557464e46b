package dev.mizan.engine.input;

import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answered as 400 {@code VALIDATION_ERROR}. */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int NAMED_IN_MESSAGE = 3;

  private final transient List<FieldProblem> problems;

  public InvalidInput(List<FieldProblem> problems) {
    super(summary(problems), null, false, false);
    this.problems = List.copyOf(problems);
  }

  public InvalidInput(String field, Problem problem) {
    this(List.of(FieldProblem.of(field, problem)));
  }

  /** For a mistake that only a program makes. What a person can type needs a code. */
  public InvalidInput(String field, String message) {
    this(field, ProblemCode.INVALID_VALUE.of(message));
  }

  /** For a route that is handed null where a request has no body. */
  public static <T> T required(@Nullable T body) {
    if (body == null) {
      throw new InvalidInput("body", "is required");
    }
    return body;
  }

  public List<FieldProblem> problems() {
    return problems;
  }

  private static String summary(List<FieldProblem> problems) {
    int unnamed = problems.size() - NAMED_IN_MESSAGE;
    return problems.stream()
            .limit(NAMED_IN_MESSAGE)
            .map(problem -> problem.field() + " " + problem.message())
            .collect(Collectors.joining("; "))
        + (unnamed > 0 ? "; and " + unnamed + " more" : "");
  }
}
