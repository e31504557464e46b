package dev.mizan.console.admin.transfer;

import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Sheet;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Failure;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** A CSV file on its way to the API, with the options that settle how it is read. */
public final class CsvUpload {
  static final Field ENCODING =
      field(
          "encoding",
          Choice.of(Choice.ANY, "utf-8", "windows-1256", "windows-1255", "windows-1252"));
  static final Field DECIMAL = field("decimal", Choice.of(Choice.ANY, "point", "comma"));
  static final Field DATE_ORDER = field("dateOrder", Choice.of(Choice.ANY, "dmy", "mdy"));
  static final Field SHEET = field("sheet", Scalar.TEXT);

  private static final Set<String> OF_THE_FILE = Set.of("file", "encoding", "sheet");

  private final Sheet sheet;
  private List<FileProblem> problems = List.of();

  private JsonNode firstProblem = MissingNode.getInstance();

  CsvUpload(Sheet sheet) {
    this.sheet = sheet;
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<FileProblem> problems() {
    return problems;
  }

  /** Null where it was not accepted; the form and {@link #problems} then say why. */
  <T> @Nullable T send(Call call, @Nullable FileUpload file, Class<T> type) {
    sheet
        .read()
        .properties()
        .forEach(option -> call.query(option.getKey(), option.getValue().asText()));
    FileUpload chosen = required(file);
    if (chosen == null || !sheet.form().isValid()) {
      return null;
    }
    Answer<T> answer = call.upload(chosen.uploadedFile(), "text/csv").as(type);
    answer.refusal().ifPresent(this::refuse);
    return answer.optional().orElse(null);
  }

  @Nullable FileUpload required(@Nullable FileUpload file) {
    if (file == null || file.size() == 0) {
      sheet.form().reject("file", "transfer.file.missing");
      return null;
    }
    return file;
  }

  /** As the API gave it. It has the file's headings where a column was lacking. */
  JsonNode firstProblem() {
    return firstProblem;
  }

  void refuse(Failure failure) {
    firstProblem = failure.details().path(0);
    boolean isOfTheForm =
        failure.is("VALIDATION_ERROR")
            ? !firstProblem.has("row")
                && failure.problems().stream()
                    .map(Failure.Problem::field)
                    .anyMatch(
                        field ->
                            sheet.form().names().contains(field) && !OF_THE_FILE.contains(field))
            : !failure.is("TOO_LARGE");
    if (isOfTheForm) {
      sheet.refuse(failure);
      return;
    }
    problems = FileProblem.of(failure.code(), failure.details());
    sheet
        .form()
        .reject(
            "file",
            firstProblem.has("headings") ? "transfer.file.lacksColumns" : "transfer.file.refused");
    problems.stream()
        .flatMap(problem -> Stream.ofNullable(problem.option()))
        .filter(sheet.form().names()::contains)
        .forEach(option -> sheet.form().reject(option, "files.settlesIt"));
  }
}
