package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.language.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an import of any table did or would do, and what it passed over. */
public record ImportReport(
    List<Count> counts,
    String layout,
    List<String> remarks,
    List<PreviewedProduct> products,
    List<PreviewedCoupon> coupons) {
  private static final int MOST_SHOWN = 100;
  private static final List<String> COUNTED =
      List.of(
          "rows", "created", "updated", "unchanged", "skipped", "credited", "points", "passedOver");

  public record Count(String name, long value) {}

  static ImportReport of(JsonNode result, Words words) {
    JsonNode file = result.path("file");
    return new ImportReport(
        COUNTED.stream()
            .filter(name -> result.path(name).isNumber())
            .map(name -> new Count(name, count(result, name)))
            .toList(),
        file.path("layout").asText(),
        remarksOf(result, words),
        result
            .path("products")
            .valueStream()
            .limit(MOST_SHOWN)
            .map(product -> ApiJson.MAPPER.convertValue(product, PreviewedProduct.class))
            .toList(),
        result.path("coupons").valueStream().limit(MOST_SHOWN).map(PreviewedCoupon::of).toList());
  }

  /** The API's own passedOver counts only the customers who had a balance already. */
  private static long count(JsonNode result, String name) {
    return name.equals("passedOver")
        ? result
            .at("/file/rowsPassedOver")
            .valueStream()
            .mapToLong(rows -> rows.path("count").asLong())
            .sum()
        : result.get(name).asLong();
  }

  /** What a result says of its file's rows and columns. */
  static List<String> remarksOf(JsonNode result, Words words) {
    JsonNode file = result.path("file");
    List<String> unread = Documents.texts(file.path("ignoredColumns"));
    return Stream.of(
            file.path("rowsPassedOver")
                .valueStream()
                .limit(MOST_SHOWN)
                .map(rows -> words.say("files.passedOver", remark(rows, words))),
            file.path("warnings").valueStream().limit(MOST_SHOWN).map(rows -> remark(rows, words)),
            catalogueWarnings(result.path("warnings"), words),
            Stream.of(words.say("transfer.unread", unread)).filter(sentence -> !unread.isEmpty()))
        .flatMap(Function.identity())
        .toList();
  }

  /** The API warns for each field, and one product may be both included and excluded. */
  private static Stream<String> catalogueWarnings(JsonNode warnings, Words words) {
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (JsonNode warning : warnings) {
      names
          .computeIfAbsent(warning.path("code").asText(), code -> new LinkedHashSet<>())
          .addAll(Documents.texts(warning.path("names")));
    }
    return names.entrySet().stream()
        .map(each -> words.say("files.warning." + each.getKey(), List.copyOf(each.getValue())));
  }

  private static String remark(JsonNode rows, Words words) {
    String cause = FileProblem.of(rows).cause(words);
    long count = rows.path("count").asLong();
    List<String> named = Documents.texts(rows.path("rows"));
    return count == 1
        ? words.say("files.inRow", cause, named)
        : words.say("transfer.remark", cause, count, named);
  }

  public boolean isOfAnotherSystem() {
    return !Set.of("mizan", "mapping", "").contains(layout);
  }

  public boolean isCut() {
    return products.size() == MOST_SHOWN || coupons.size() == MOST_SHOWN;
  }
}
