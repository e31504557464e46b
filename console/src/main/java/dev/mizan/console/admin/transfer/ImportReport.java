package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an import of any table did or would do, and what it passed over. */
public record ImportReport(
    List<Count> counts, String layout, List<String> remarks, List<Read> products) {
  private static final int MOST_SHOWN = 100;
  private static final List<String> COUNTED =
      List.of(
          "rows", "created", "updated", "unchanged", "skipped", "credited", "points", "passedOver");

  public record Count(String name, long value) {}

  public record Read(
      String id,
      @Nullable String title,
      @Nullable String titleHe,
      @Nullable String titleAr,
      @Nullable String categoryId,
      List<Item.Variant> variants,
      String change) {}

  static ImportReport of(JsonNode result, Words words) {
    JsonNode file = result.path("file");
    Stream<String> rows =
        Stream.concat(
                file.path("rowsPassedOver").valueStream(), file.path("warnings").valueStream())
            .map(
                some ->
                    words.say(
                        "transfer.remark",
                        some.path("reason").asText(),
                        some.path("count").asLong(),
                        String.join(", ", Documents.texts(some.path("rows")))));
    Stream<String> unread =
        file.path("ignoredColumns").isEmpty()
            ? Stream.empty()
            : Stream.of(
                words.say(
                    "transfer.unread",
                    String.join(", ", Documents.texts(file.get("ignoredColumns")))));
    return new ImportReport(
        COUNTED.stream()
            .filter(name -> result.path(name).isNumber())
            .map(name -> new Count(name, result.get(name).asLong()))
            .toList(),
        file.path("layout").asText(),
        Stream.of(
                rows,
                result
                    .path("warnings")
                    .valueStream()
                    .map(warning -> Bidi.isolate(warning.path("message").asText())),
                unread)
            .flatMap(Function.identity())
            .limit(MOST_SHOWN)
            .toList(),
        result
            .path("products")
            .valueStream()
            .limit(MOST_SHOWN)
            .map(product -> ApiJson.MAPPER.convertValue(product, Read.class))
            .toList());
  }

  public boolean isOfAnotherSystem() {
    return !Set.of("mizan", "mapping", "").contains(layout);
  }

  public boolean isCut() {
    return products.size() == MOST_SHOWN;
  }
}
