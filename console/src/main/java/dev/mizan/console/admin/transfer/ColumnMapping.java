package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.form.Form;
import dev.mizan.console.language.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The step of an import that says which of the file's columns is which field. */
public record ColumnMapping(List<String> headings, List<Row> rows, boolean guessed) {
  private static final String PREFIX = "map.";

  /**
   * @param heading empty where the field is not read
   */
  public record Row(String field, String heading, boolean carryDown) {
    public String label(Words words) {
      return ColumnMapping.label(field, words);
    }

    public String name() {
      return PREFIX + field;
    }
  }

  /** Most fields are called what a form calls them. One such as price.EUR names its currency. */
  static String label(String field, Words words) {
    String[] parts = field.split("\\.", 2);
    String name =
        Stream.of("files.field.", "transfer.field.", "fields.")
            .map(prefix -> prefix + parts[0])
            .filter(words::knows)
            .findFirst()
            .map(words::say)
            .orElseGet(() -> words.name("transfer.field", parts[0]));
    return parts.length == 1 ? name : words.say("files.inCurrency", name, parts[1]);
  }

  /** The API's {@code mapping}, or null before the step has been shown. */
  static @Nullable String chosenIn(Form form) {
    ObjectNode mapping = Documents.empty();
    for (String name : form.names()) {
      if (name.startsWith(PREFIX)) {
        String field = name.substring(PREFIX.length());
        if (form.text(name) == null) {
          mapping.putNull(field);
        } else {
          mapping
              .putObject(field)
              .put("column", form.value(name))
              .put("carryDown", form.holds("carryDown", field));
        }
      }
    }
    return mapping.isEmpty() ? null : mapping.toString();
  }

  /** As the file was read. Another system's layout needs none, unless one was chosen for it. */
  static @Nullable ColumnMapping ofRead(Table table, JsonNode file, Form form) {
    if (!Set.of("mizan", "mapping").contains(file.path("layout").asText())) {
      return chosenIn(form) == null ? null : ofRefused(table, MissingNode.getInstance(), form);
    }
    Map<String, String> read = new LinkedHashMap<>();
    file.path("columns").forEachEntry((field, heading) -> read.put(field, heading.asText()));
    return of(
        table,
        Stream.concat(
            read.values().stream(), Documents.texts(file.path("ignoredColumns")).stream()),
        read,
        Set.copyOf(form.all("carryDown")),
        false);
  }

  /** With the API's guess where columns were lacking, and otherwise as it was chosen. */
  static @Nullable ColumnMapping ofRefused(Table table, JsonNode problem, Form form) {
    Map<String, String> chosen = new LinkedHashMap<>();
    form.names().stream()
        .filter(name -> name.startsWith(PREFIX))
        .forEach(name -> chosen.put(name.substring(PREFIX.length()), form.value(name)));
    Set<String> carried = new HashSet<>(form.all("carryDown"));
    List<String> headings =
        problem.has("headings") ? Documents.texts(problem.get("headings")) : form.all("headings");
    if (chosen.isEmpty()) {
      problem.path("columns").forEachEntry((field, heading) -> chosen.put(field, heading.asText()));
      problem
          .path("suggestedMapping")
          .forEachEntry(
              (field, source) -> {
                chosen.put(field, source.path("column").asText(""));
                if (source.path("carryDown").asBoolean()) {
                  carried.add(field);
                }
              });
    }
    return headings.isEmpty()
        ? null
        : of(table, headings.stream(), chosen, carried, problem.has("headings"));
  }

  private static ColumnMapping of(
      Table table,
      Stream<String> headings,
      Map<String, String> chosen,
      Set<String> carried,
      boolean guessed) {
    return new ColumnMapping(
        headings.filter(heading -> !heading.isEmpty()).distinct().toList(),
        Stream.concat(table.fields().stream(), chosen.keySet().stream())
            .distinct()
            .map(field -> new Row(field, chosen.getOrDefault(field, ""), carried.contains(field)))
            .toList(),
        guessed);
  }
}
