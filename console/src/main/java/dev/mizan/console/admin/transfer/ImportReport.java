package dev.mizan.console.admin.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.lookup.Product;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.language.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
      List<Product.Variant> variants,
      List<Sale> sales,
      String change) {
    public List<Price> prices() {
      Map<List<String>, Sale> byPrice = new HashMap<>();
      sales.forEach(sale -> byPrice.put(List.of(sale.variantId(), sale.currency()), sale));
      List<Price> prices = new ArrayList<>();
      for (Product.Variant variant : variants) {
        for (Item.Price price : variant.prices()) {
          prices.add(
              new Price(
                  price, byPrice.get(List.of(variant.id(), String.valueOf(price.currency())))));
        }
      }
      return prices;
    }
  }

  public record Sale(
      String variantId,
      String currency,
      BigDecimal price,
      @Nullable Instant startAt,
      @Nullable Instant endAt) {}

  public record Price(Item.Price regular, @Nullable Sale sale) {}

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
            .map(product -> ApiJson.MAPPER.convertValue(product, Read.class))
            .toList());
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
            result
                .path("warnings")
                .valueStream()
                .map(
                    warning ->
                        words.say(
                            "files.warning." + warning.path("code").asText(),
                            String.join(", ", Documents.texts(warning.path("names"))))),
            Stream.of(words.say("transfer.unread", String.join(", ", unread)))
                .filter(sentence -> !unread.isEmpty()))
        .flatMap(Function.identity())
        .toList();
  }

  private static String remark(JsonNode rows, Words words) {
    String cause = FileProblem.of(rows).cause(words);
    long count = rows.path("count").asLong();
    String named = String.join(", ", Documents.texts(rows.path("rows")));
    return count == 1
        ? words.say("files.inRow", cause, named)
        : words.say("transfer.remark", cause, count, named);
  }

  public boolean isOfAnotherSystem() {
    return !Set.of("mizan", "mapping", "").contains(layout);
  }

  public boolean isCut() {
    return products.size() == MOST_SHOWN;
  }
}
