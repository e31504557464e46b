package dev.mizan.common.holds;

import java.util.List;

public sealed interface Reservation {
  record Held(List<Share> shares) implements Reservation {}

  /**
   * @param pools those that are short, in the order in which they were asked for
   */
  record Refused(List<String> pools) implements Reservation {}

  /** Its deadline has passed, or its release came first. */
  record TooLate() implements Reservation {}
}
