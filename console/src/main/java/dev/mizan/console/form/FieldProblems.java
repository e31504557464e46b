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
          new Known("must be at least " + NUMBER + " for so many codes.*", "form.guessable"),
          new Known("must be a percentage above 0 and at most 100", "form.notDiscountPercent"),
          new Known("must be from 0 to 100|must be a fraction from 0 to 1.*", "form.notPercent"),
          new Known("must be above 0 and at most " + NUMBER, "form.aboveZeroUpTo"),
          new Known("must not be before .*", "form.beforeStart"),
          new Known("must differ from from.*", "form.sameHours"),
          new Known("is required, unless there is a titleHe.*", "form.oneTitle"),
          new Known("needs one of specialPrice.*", "form.noEffect"),
          new Known("is there twice.*|is that of an earlier.*|has a price already.*", "form.twice"),
          new Known("must be an http or https URL.*", "form.notAddress"),
          new Known("must be an ISO 4217.*", "form.notCurrency"),
          new Known("must be an ISO 8601 duration.*", "form.notDuration"),
          new Known(
              "must not be 0|must be longer than zero|must be at least one second", "form.zero"),
          new Known(
              "is too large an amount|has too many digits|must be at most 1,000 years|would leave more than.*",
              "form.tooLarge"),
          new Known("and length together must not pass " + NUMBER + " characters", "form.tooLong"),
          new Known("must hold printable characters only", "form.notPrintable"),
          new Known("would nest categories more than " + NUMBER + " deep", "form.tooDeep"),
          new Known(
              "would make \\d+ groups take part .*, and at most " + NUMBER + " may",
              "goals.combining.tooMany"),
          new Known("would make the category its own ancestor", "form.ownAncestor"),
          new Known("names .*, which the catalogue lacks; store it first", "form.unknownParent"),
          new Known("must be a whole number", "form.notWhole"));

  private static final Pattern MISSPELT =
      Pattern.compile("names (.*), which the catalogue lacks; did you mean (.*)\\?");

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
    Matcher misspelt = MISSPELT.matcher(complaint);
    return misspelt.matches()
        ? words.say("form.misspelt", misspelt.group(1), misspelt.group(2))
        : words.say("form.refused", complaint);
  }
}
