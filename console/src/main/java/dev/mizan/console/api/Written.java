package dev.mizan.console.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a write, with what the API thinks its author may not have meant. */
public record Written<T>(T value, List<Warning> warnings) {
  /**
   * @param names the promotions, or the unknown values, that it is about
   */
  public record Warning(String code, String field, @Nullable List<String> names) {}
}
