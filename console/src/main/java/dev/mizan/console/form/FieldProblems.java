package dev.mizan.console.form;

import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates the API's common complaints about a field, which it makes in English. */
final class FieldProblems {
  private record Known(Pattern complaint, String key) {
    Known(String complaint, String key) {
      this(Pattern.compile(complaint), key);
    }
  }

  private static final String NUMBER = "(-?\\d[\\d,]*(?:\\.\\d+)?)";
  private static final List<Known> KNOWN =
      List.of(
          new Known(
              "is required|is required (?:for|with|when) .*|must not be (?:blank|empty)",
              "form.required"),
          new Known("must not be negative", "form.negative"),
          new Known("must be at least " + NUMBER, "form.atLeast"),
          new Known("must be at most " + NUMBER, "form.atMost"),
          new Known("must be above " + NUMBER, "form.above"),
          new Known("must have (?:at most|1 to) " + NUMBER + " characters.*", "form.tooLong"),
          new Known(".*(?:more|too many|at most \\w+) decimals.*", "form.tooManyDecimals"),
          new Known("must be a whole number", "form.notWhole"));

  private FieldProblems() {}

  static String translate(String complaint, Words words) {
    for (Known known : KNOWN) {
      Matcher matched = known.complaint().matcher(complaint);
      if (matched.matches()) {
        return matched.groupCount() == 0
            ? words.say(known.key())
            : words.say(known.key(), new BigDecimal(matched.group(1).replace(",", "")));
      }
    }
    return words.say("form.refused", complaint);
  }
}
