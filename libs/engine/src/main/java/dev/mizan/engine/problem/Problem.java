package dev.mizan.engine.problem;

import java.util.List;

/** What is wrong with one value: in English, and as a code with arguments. */
public record Problem(ProblemCode code, String message, List<String> arguments) {
  /** What a parser refused a value for. */
  public static Problem of(IllegalArgumentException refusal) {
    return refusal instanceof InvalidValue invalid
        ? invalid.problem()
        : ProblemCode.INVALID_VALUE.of(String.valueOf(refusal.getMessage()));
  }
}
