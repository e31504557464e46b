package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.api.ApiError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fault in a file. It has the {@code field} and {@code message} of every validation error, and
 * the {@code code} and {@code arguments} of its {@link FileMessage}.
 *
 * @param row as a spreadsheet numbers it, from 1
 * @param column null where the row as a whole is at fault
 * @param value the cell, shortened; null where it is empty or is not to be shown
 */
public record RowProblem(
    String field,
    String message,
    long row,
    @Nullable String column,
    @Nullable String value,
    String code,
    List<String> arguments) {
  public static RowProblem of(long row, @Nullable String column, FileMessage cause) {
    return of(row, column, null, cause);
  }

  /**
   * @param cell empty where it is not to be shown
   * @param cause goes on from its subject, as in "is not a number"
   */
  public static RowProblem ofCell(
      long row, @Nullable String column, String cell, FileMessage cause) {
    return of(row, column, cell.isEmpty() ? null : CodePoints.shortened(cell), cause.about(cell));
  }

  /** Stops the whole file. */
  public ApiError refusal() {
    return RowProblems.refusal(List.of(this), 1);
  }

  private static RowProblem of(
      long row, @Nullable String column, @Nullable String value, FileMessage cause) {
    String place = "row " + row + (column == null ? "" : ", column " + column);
    return new RowProblem(
        column == null ? "file" : column,
        place + ": " + cause.text(),
        row,
        column,
        value,
        cause.code(),
        cause.arguments());
  }
}
