package dev.mizan.engine.input;

import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import java.util.List;

/** One bad field, by its path in the request: {@code variants[0].prices[1].amount}. */
public record FieldProblem(String field, String message, ProblemCode code, List<String> arguments) {
  public Problem withoutField() {
    return new Problem(code, message, arguments);
  }

  public static FieldProblem of(String field, Problem problem) {
    return new FieldProblem(field, problem.message(), problem.code(), problem.arguments());
  }
}
