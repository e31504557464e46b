package dev.mizan.csv.message;

import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.api.ApiError;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What there is to say of a file, a row or a cell: in English, and as a code with arguments for a
 * client that has words of its own. The console has {@code files.CODE} or {@code problems.CODE} for
 * every code.
 */
public record FileMessage(String code, List<String> arguments, String text) {
  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

  public static final FileMessage EMAIL_AS_ID =
      FileMessage.of(
          "EMAIL_AS_ID",
          "No customer has the email address, so it is taken as an id, which must be the sub of their token or the id that your server sends");

  /** The detail of a refusal that is about no one row. */
  public record FileProblem(String field, String message, String code, List<String> arguments) {}

  /**
   * @param english has {@code {0}} for the first argument, and so on
   */
  public static FileMessage of(String code, String english, Object... arguments) {
    List<String> texts = Stream.of(arguments).map(String::valueOf).toList();
    return new FileMessage(
        code,
        texts,
        PLACE
            .matcher(english)
            .replaceAll(
                place -> Matcher.quoteReplacement(texts.get(Integer.parseInt(place.group(1))))));
  }

  public static FileMessage sharedEmail(List<String> customerIds) {
    return FileMessage.of(
        "SHARED_EMAIL",
        "is the email address of both {0} and {1}; give the customer's id",
        customerIds.get(0),
        customerIds.get(1));
  }

  /** What the API says of the same value in a JSON body. */
  public static FileMessage from(Problem problem) {
    return new FileMessage(problem.code().name(), problem.arguments(), problem.message());
  }

  public static FileMessage repeats(long earlierRow) {
    return FileMessage.of("REPEATED", "is in row {0} too", earlierRow);
  }

  /**
   * @param field {@code file}, or the parameter that would put it right
   */
  public ApiError refusal(String field) {
    return new ApiError(400, "VALIDATION_ERROR", field + " " + text, details(field));
  }

  public FileMessage followedBy(String english) {
    return new FileMessage(code, arguments, text + english);
  }

  public ApiError tooLarge() {
    return new ApiError(413, "TOO_LARGE", text, details("file"));
  }

  /** With its subject in front: the cell in quotes, or "it" for an empty one. */
  public FileMessage about(String cell) {
    return new FileMessage(
        code,
        arguments,
        (cell.isEmpty() ? "it " : "\"" + CodePoints.shortened(cell) + "\" ") + text);
  }

  private List<FileProblem> details(String field) {
    return List.of(new FileProblem(field, text, code, arguments));
  }
}
