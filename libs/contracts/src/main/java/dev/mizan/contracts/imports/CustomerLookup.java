package dev.mizan.contracts.imports;

import java.util.List;

/** Asks pricing which customers these ids or email addresses are. */
public record CustomerLookup(List<String> names) {
  public static final String PATH = "/internal/v1/customers/lookup";
  public static final int MOST = 1_000;

  /** A name that nobody has is left out. */
  public record Answer(List<Match> customers) {}

  /**
   * @param ids the name itself where it has a profile or an order, or else the profiles that have
   *     it as their email address
   */
  public record Match(String name, List<String> ids) {}
}
