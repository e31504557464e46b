package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Failure;
import dev.mizan.console.language.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault of an uploaded file.
 *
 * @param row 0 where it is the whole file's
 * @param value the cell
 * @param code of a message under {@code files}, or of a failure that is not about the file
 */
public record FileProblem(
    long row,
    @Nullable String column,
    @Nullable String value,
    String code,
    List<String> arguments) {

  static List<FileProblem> of(String failureCode, JsonNode details) {
    if (!details.isArray()) {
      return List.of(new FileProblem(0, null, null, failureCode, List.of()));
    }
    return details.valueStream().map(FileProblem::of).toList();
  }

  /** Also of a remark, which has a code and arguments like a problem. */
  static FileProblem of(JsonNode problem) {

    return new FileProblem(
        problem.path("row").asLong(),
        problem.path("column").textValue(),
        problem.path("value").textValue(),
        codeOf(problem),
        Documents.texts(problem.path("arguments")));
  }

  /** The option of the form that settles it. */
  @Nullable String option() {
    return switch (code) {
      case "AMBIGUOUS_NUMBER", "OTHER_DECIMAL_MARK" -> "decimal";
      case "AMBIGUOUS_DATE", "OTHER_DATE_ORDER" -> "dateOrder";
      case "UNDECODABLE", "UNCERTAIN_ENCODING" -> "encoding";
      case "SEVERAL_SHEETS", "NO_SUCH_SHEET" -> "sheet";
      default -> null;
    };
  }

  public String cause(Words words) {
    if (code.equals("LACKS_COLUMNS")) {
      return arguments.isEmpty()
          ? words.say("files.otherHeadings")
          : words.say(
              "files.LACKS_COLUMNS",
              words.allOf(
                  arguments.stream().map(field -> ColumnMapping.label(field, words)).toList()));
    }
    if (words.knows("files." + code)) {
      return words.say("files." + code, arguments.toArray());
    }
    return words.knows("problems." + code)
        ? new Failure.Problem("", "", code, arguments).explain(words)
        : Failure.of(500, code).explain(words);
  }

  /** The encoding is settled before a file is read, and its refusals have no codes of their own. */
  private static String codeOf(JsonNode problem) {
    if (problem.path("field").asText().equals("encoding") && !problem.has("row")) {
      return "UNCERTAIN_ENCODING";
    }
    return problem.path("message").asText().startsWith("is an older or a locked workbook")
        ? "NOT_A_TABLE"
        : problem.path("code").asText("UNEXPLAINED");
  }
}
