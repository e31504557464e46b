package dev.mizan.csv.reading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a file was read, for the answer. Generated clients know it by its schema's name. */
@Schema(name = "Form")
public record TableReport(
    @Schema(description = "mizan, mapping, or the system that wrote the file", examples = "shopify")
        String layout,
    @Schema(description = "Of a workbook") @Nullable String sheet,
    String encoding,
    String delimiter,
    long headerRow,
    @Schema(description = "The heading that each field was read from") Map<String, String> columns,
    List<String> ignoredColumns,
    List<Column> columnsPassedOver,
    List<Rows> rowsPassedOver,
    @Schema(description = "Rows that were read, but not just as they stand") List<Rows> warnings,
    @Schema(description = "One that would read more of the columns")
        @Nullable Map<String, Mapping.Source> suggestedMapping) {

  /**
   * A job's stored result may have no more than the encoding, the delimiter, the row and the
   * ignored columns.
   */
  public TableReport {
    layout = Objects.requireNonNullElse(layout, CsvLayout.OWN);
    columns = Objects.requireNonNullElse(columns, Map.of());
    columnsPassedOver = Objects.requireNonNullElse(columnsPassedOver, List.of());
    rowsPassedOver = Objects.requireNonNullElse(rowsPassedOver, List.of());
    warnings = Objects.requireNonNullElse(warnings, List.of());
  }

  public record Column(String column, String reason) {}

  public record Rows(
      String reason,
      @Schema(description = "Of the reason. A job that an earlier release finished has none")
          @Nullable String code,
      @Schema(description = "The names and numbers in the reason") @Nullable List<String> arguments,
      long count,
      @Schema(description = "The first 20") List<Long> rows) {}
}
