package dev.mizan.console.api;

import java.util.List;

/** The answer to a write, with what the API thinks its author may not have meant. */
public record Written<T>(T value, List<Warning> warnings) {
  /**
   * @param message in English, with the ids that it is about
   */
  public record Warning(String code, String message) {}
}
