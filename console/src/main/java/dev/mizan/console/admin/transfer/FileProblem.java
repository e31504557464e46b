package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault of an uploaded file.
 *
 * @param row 0 where it is the whole file's
 * @param cause in the API's words, which quote the cell
 */
public record FileProblem(long row, @Nullable String column, String cause) {
  static List<FileProblem> of(String message, JsonNode details) {
    if (!details.isArray()) {
      return List.of(new FileProblem(0, null, message));
    }
    return details
        .valueStream()
        .map(
            problem ->
                new FileProblem(
                    problem.path("row").asLong(),
                    problem.path("column").textValue(),
                    problem.path("message").asText().replaceFirst("^row \\d+[^:]*: ", "")))
        .toList();
  }
}
