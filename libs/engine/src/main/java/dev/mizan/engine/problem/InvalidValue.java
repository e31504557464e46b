package dev.mizan.engine.problem;

import org.jspecify.annotations.Nullable;

/** A parser's refusal of a value, whose field it does not know. */
public final class InvalidValue extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public InvalidValue(Problem problem) {
    this(problem, null);
  }

  public InvalidValue(Problem problem, @Nullable Throwable cause) {
    super(problem.message(), cause);
    this.problem = problem;
  }

  Problem problem() {
    return problem;
  }
}
