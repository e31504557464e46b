package dev.mizan.engine.problem;

import java.util.stream.Stream;

/**
 * Why a value is refused, for a client that has words of its own. The console has {@code
 * problems.CODE} for each. A comment names a code's arguments.
 */
public enum ProblemCode {
  /** A mistake that no form can make, such as JSON of the wrong shape. */
  INVALID_VALUE,
  REQUIRED,
  TITLE_REQUIRED,
  CHOOSE_ONE,
  NOT_A_CHOICE,
  NOT_FOR_THIS_TYPE,
  REPEATED_ENTRY,
  TAKEN,
  CANNOT_CHANGE,
  NOT_A_NUMBER,
  NOT_WHOLE,
  NEGATIVE,
  ZERO,
  NOT_POSITIVE,
  /** The least. */
  AT_LEAST,
  /** The most. */
  AT_MOST,
  /** The most. */
  ABOVE_ZERO_UP_TO,
  TOO_BIG,
  /** The most decimals. */
  TOO_MANY_DECIMALS,
  NOT_A_PERCENT,
  NOT_A_DISCOUNT_PERCENT,
  NOT_A_CURRENCY,
  BELOW_ZERO,
  BELOW_RESERVED,
  /** The most characters. */
  TOO_LONG,
  /** The fewest characters. */
  TOO_SHORT,
  NOT_PRINTABLE,
  NO_LETTER_OR_DIGIT,
  /** The fewest characters. */
  GUESSABLE,
  HOLDS_THE_CODE,
  /** The most entries. */
  TOO_MANY,
  /** The fewest entries. */
  TOO_FEW,
  NOT_A_DATE,
  NOT_A_TIME,
  NOT_A_DURATION,
  BEFORE_START,
  SAME_HOURS,
  NOT_A_LINK,
  NOT_A_URL,
  URL_HAS_PASSWORD,
  URL_NOT_HTTPS,
  URL_NOT_PUBLIC,
  NO_EFFECT,
  MIXED_TIERS,
  ONLY_WITHOUT_TIERS,
  DEAL_MUST_STACK,
  EACH_WITH_PARTS,
  ONLY_FOR_ORDERS,
  CONDITION_INCOMPLETE,
  CONDITION_TOO_LARGE,
  NAMES_ITSELF,
  /** The most groups. */
  TOO_MANY_GROUPS,
  /** The unknown id, and the known one that it looks like. */
  MISSPELT,
  /** The unknown segment, and the known one that it looks like. */
  MISSPELT_SEGMENT,
  /** The unknown tier, and the known one that it looks like. */
  MISSPELT_TIER,
  /** The unknown tier. */
  UNKNOWN_TIER,
  UNKNOWN_PARENT,
  OWN_ANCESTOR,
  /** The most levels. */
  TOO_DEEP,
  NEEDS_A_CUSTOMER,
  OTHER_CUSTOMER,
  ON_SEVERAL_LINES,
  STALE_CURSOR,
  OUT_OF_MEMORY;

  /**
   * @param message in English. It goes on from the field's name, as in "must be at least 1"
   */
  public Problem of(String message, Object... arguments) {
    return new Problem(this, message, Stream.of(arguments).map(String::valueOf).toList());
  }
}
