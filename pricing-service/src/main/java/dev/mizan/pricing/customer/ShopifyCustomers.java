package dev.mizan.pricing.customer;

import static dev.mizan.pricing.customer.CustomerTable.COUNT;
import static dev.mizan.pricing.customer.CustomerTable.EMAIL;
import static dev.mizan.pricing.customer.CustomerTable.FIRST_NAME;
import static dev.mizan.pricing.customer.CustomerTable.ID;
import static dev.mizan.pricing.customer.CustomerTable.LAST_NAME;
import static dev.mizan.pricing.customer.CustomerTable.PHONE;
import static dev.mizan.pricing.customer.CustomerTable.SEGMENTS;
import static dev.mizan.pricing.customer.CustomerTable.SPEND;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.json.Json;
import java.util.List;
import java.util.stream.Stream;

/** Shopify's list of customers. The older one has no ids. Its empty cells clear nothing. */
final class ShopifyCustomers {
  private static final int LONGEST_SEGMENT = 100;

  static final CsvLayout LAYOUT =
      CsvLayout.of(
          "shopify",
          List.of(FIRST_NAME, LAST_NAME, EMAIL, SEGMENTS.called("Tags")),
          List.of(ID, PHONE, COUNT, SPEND),
          sheet -> ShopifyCustomers::translate);

  private ShopifyCustomers() {}

  private static List<CsvRow> translate(CsvRow written) {
    List<String> tags =
        Stream.of(written.exact(SEGMENTS).split(","))
            .map(CsvRow::clean)
            .filter(tag -> !tag.isEmpty())
            .toList();
    List<String> segments =
        tags.stream()
            .filter(tag -> CodePoints.count(tag) <= LONGEST_SEGMENT)
            .limit(CustomerProfile.MAX_SEGMENTS)
            .toList();
    if (segments.size() < tags.size()) {
      written.warn(
          FileMessage.of(
              "TAGS_LEFT_OUT",
              "Tags of more than {0} characters, and those past the first {1}, are left out",
              LONGEST_SEGMENT,
              CustomerProfile.MAX_SEGMENTS));
    }
    CsvRow row = written.with(SEGMENTS, segments.isEmpty() ? "" : Json.write(segments));
    return List.of(
        row.without(
            Stream.of(FIRST_NAME, LAST_NAME, EMAIL, PHONE, SEGMENTS, COUNT, SPEND)
                .filter(column -> !row.has(column))
                .toList()));
  }
}
