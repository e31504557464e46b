package dev.mizan.csv.reading;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.json.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Where the caller says that Mizan's columns stand in a file. A field such as {@code price.EUR} is
 * that column for one currency, and each currency then makes a row of its own.
 */
public record Mapping(Map<String, Source> fields) {
  private static final Pattern FOR_A_CURRENCY = Pattern.compile("(\\w+)\\.([A-Z]{3})");
  private static final CsvColumn CURRENCY = CsvColumn.text("currency");

  /** With neither a column nor a value, the field is not read. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Source(
      @Schema(description = "Its heading in the file") @Nullable String column,
      @Schema(description = "The same for every row") @Nullable String value,
      @Schema(description = "An empty cell repeats the one above, within one product or order")
          @Nullable Boolean carryDown) {}

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  static Mapping parse(@Nullable String json) {
    JsonNode all;
    try {
      all =
          Json.MAPPER
              .reader()
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(json == null ? "{}" : json);
    } catch (JsonProcessingException | NumberFormatException | ArithmeticException malformed) {
      all = Json.MAPPER.nullNode();
    }
    if (!all.isObject()) {
      throw new IllegalArgumentException("must be a JSON object, such as {\"title\": \"Name\"}");
    }
    Map<String, Source> fields = new LinkedHashMap<>();
    all.forEachEntry((field, source) -> fields.put(field, source(field, source)));
    return new Mapping(fields);
  }

  /**
   * The columns that it names, or a refusal of one that no layout has. One that only another system
   * has goes by that system's heading, such as WooCommerce's Parent.
   */
  Map<CsvColumn, Source> in(CsvLayout own) {
    List<CsvColumn> open =
        own.columns().stream().filter(column -> !column.spellings().isEmpty()).toList();
    Map<CsvColumn, Source> columns = new LinkedHashMap<>();
    fields.forEach(
        (field, source) -> {
          CsvColumn named = CsvColumn.number(field);
          int known = open.indexOf(plain(named));
          boolean isPlain = plain(named).equals(named);
          Optional<CsvColumn> foreign = known < 0 ? foreign(own, field) : Optional.empty();
          if (foreign.isPresent()) {
            columns.put(foreign.get(), source);
            return;
          }
          if (known < 0
              || !(isPlain
                  || (open.contains(CURRENCY)
                      && open.get(known).content() == CsvColumn.Content.NUMBER))) {
            throw new InvalidInput(
                "mapping",
                "has no field "
                    + CodePoints.shortened(field)
                    + "; there are "
                    + open.stream().map(CsvColumn::name).collect(Collectors.joining(", ")));
          }
          columns.put(isPlain ? open.get(known) : named, source);
        });
    return columns;
  }

  private static Optional<CsvColumn> foreign(CsvLayout own, String heading) {
    return own.others().stream()
        .flatMap(layout -> layout.columns().stream())
        .filter(column -> !own.columns().contains(column))
        .filter(column -> column.spellings().contains(CsvColumn.spelling(heading)))
        .findFirst();
  }

  /** {@code price} for {@code price.EUR}. */
  static CsvColumn plain(CsvColumn column) {
    Matcher parts = FOR_A_CURRENCY.matcher(column.name());
    return parts.matches() ? CsvColumn.number(parts.group(1)) : column;
  }

  /** For one pass over a file. */
  CsvLayout.Translator translator(CsvLayout own) {
    Map<CsvColumn, Source> columns = in(own);
    CsvColumn key = own.columns().get(0);
    Map<CsvColumn, String> above = new HashMap<>();
    return row -> {
      if (!row.peek(key).isEmpty() && !row.cell(key).equals(above.get(key))) {
        above.clear();
        above.put(key, row.cell(key));
      }
      CsvRow filled = row;
      for (Map.Entry<CsvColumn, Source> field : columns.entrySet()) {
        CsvColumn column = field.getKey();
        if (field.getValue().value() != null) {
          filled = filled.with(column, field.getValue().value());
        } else if (!row.peek(column).isEmpty()) {
          above.put(column, row.cell(column));
        } else if (Boolean.TRUE.equals(field.getValue().carryDown())) {
          filled = filled.with(column, above.getOrDefault(column, ""));
        }
      }
      return byCurrency(filled, columns.keySet());
    };
  }

  private static List<CsvRow> byCurrency(CsvRow row, Set<CsvColumn> columns) {
    Map<String, CsvRow> rows = new LinkedHashMap<>();
    for (CsvColumn column : columns) {
      if (!plain(column).equals(column) && !row.peek(column).isEmpty()) {
        String currency = column.name().substring(column.name().indexOf('.') + 1);
        rows.put(
            currency,
            rows.getOrDefault(currency, row.with(CURRENCY, currency))
                .with(plain(column), row.cell(column)));
      }
    }
    return rows.isEmpty() ? List.of(row) : List.copyOf(rows.values());
  }

  private static Source source(String field, JsonNode said) {
    if (said.isNull() || said.isTextual()) {
      return new Source(said.textValue(), null, null);
    }
    JsonNode value = said.path("value");
    if (said.size() == 1 && value.isValueNode() && !value.isNull()) {
      return new Source(null, value.asText(), null);
    }
    if (!said.path("column").isTextual()
        || said.size() != (said.path("carryDown").isBoolean() ? 2 : 1)) {
      throw new IllegalArgumentException(
          "needs for "
              + CodePoints.shortened(field)
              + " a heading, {\"column\": heading, \"carryDown\": true}, {\"value\": text} or null");
    }
    return new Source(
        said.path("column").textValue(), null, said.path("carryDown").asBoolean() ? true : null);
  }
}
