package dev.mizan.pricing.customer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.csv.writing.CsvTable;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.json.Json;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Profiles as CSV, a row a customer. A column that a file lacks leaves its field alone, and an
 * empty cell clears it.
 */
final class CustomerTable {
  static final CsvColumn ID = CsvColumn.text("id", "customerId", "User ID");
  static final CsvColumn FIRST_NAME = CsvColumn.text("firstName");
  static final CsvColumn LAST_NAME = CsvColumn.text("lastName");
  static final CsvColumn EMAIL =
      CsvColumn.text("email", "Email address", "Customer email", "user_email");
  static final CsvColumn PHONE = CsvColumn.text("phone");
  private static final CsvColumn NAME = CsvColumn.text("name");
  private static final List<CsvColumn> TEXTS = List.of(NAME, EMAIL, PHONE);
  private static final CsvColumn BIRTHDAY = CsvColumn.date("birthday");
  static final CsvColumn SEGMENTS = CsvColumn.text("segments");
  private static final CsvColumn ATTRIBUTES = CsvColumn.text("attributes");
  static final CsvColumn COUNT = CsvColumn.number("earlierOrders", "Total Orders");
  static final CsvColumn SPEND = CsvColumn.number("earlierSpend", "Total Spent");
  private static final CsvColumn LAST_AT = CsvColumn.date("earlierLastAt");

  static final CsvLayout LAYOUT =
      new CsvLayout(
          Stream.concat(
                  Stream.of(
                      ID,
                      BIRTHDAY,
                      SEGMENTS,
                      ATTRIBUTES,
                      COUNT,
                      SPEND,
                      LAST_AT,
                      FIRST_NAME,
                      LAST_NAME),
                  TEXTS.stream())
              .toList(),
          List.of(List.of(ID, EMAIL)));

  static final CsvTable<Stored<CustomerProfile>> EXPORT =
      CsvTable.<Stored<CustomerProfile>>named("customers")
          .column(ID.name(), Stored::id)
          .column("name", row -> row.value().name())
          .column("email", row -> row.value().email())
          .column("phone", row -> row.value().phone())
          .column(BIRTHDAY.name(), row -> row.value().birthday())
          .column(
              SEGMENTS.name(),
              row -> row.value().segments().isEmpty() ? null : Json.write(row.value().segments()))
          .column(
              ATTRIBUTES.name(),
              row ->
                  row.value().attributes().isEmpty() ? null : Json.write(row.value().attributes()))
          .column(
              COUNT.name(),
              row -> earlier(row).map(CustomerProfile.EarlierOrders::count).orElse(null))
          .column(
              SPEND.name(),
              row -> earlier(row).map(CustomerProfile.EarlierOrders::spend).orElse(null))
          .column(
              LAST_AT.name(),
              row -> earlier(row).map(CustomerProfile.EarlierOrders::lastAt).orElse(null));

  private CustomerTable() {}

  static String id(CsvRow row) {
    row.unrounded(ID);
    return row.require(ID, row.parsed(ID, CustomerProfile::checkId));
  }

  /** The profile's JSON with what the row says written over it. */
  static ObjectNode over(ObjectNode profile, CsvRow row, Shop shop) {
    TEXTS.forEach(column -> set(profile, column.name(), row, column, row.unrounded(column)));
    if (!row.has(NAME) && (row.has(FIRST_NAME) || row.has(LAST_NAME))) {
      profile.put(NAME.name(), (row.peek(FIRST_NAME) + " " + row.peek(LAST_NAME)).strip());
    }
    Instant birthday = row.instant(BIRTHDAY, shop.zone());
    set(
        profile,
        "birthday",
        row,
        BIRTHDAY,
        birthday == null ? null : LocalDate.ofInstant(birthday, shop.zone()));
    set(profile, "segments", row, SEGMENTS, row.texts(SEGMENTS));
    set(profile, "attributes", row, ATTRIBUTES, row.json(ATTRIBUTES));
    ObjectNode earlier =
        profile.get("earlierOrders") instanceof ObjectNode present ? present : profile.objectNode();
    set(earlier, "count", row, COUNT, row.count(COUNT));
    set(earlier, "spend", row, SPEND, row.amount(SPEND, shop.currency()));
    set(earlier, "lastAt", row, LAST_AT, row.instant(LAST_AT, shop.zone()));
    return profile.set(
        "earlierOrders", earlier.valueStream().allMatch(JsonNode::isNull) ? null : earlier);
  }

  private static void set(
      ObjectNode into, String field, CsvRow row, CsvColumn column, @Nullable Object value) {
    if (row.mentions(column)) {
      into.set(field, Json.MAPPER.valueToTree(value));
    }
  }

  private static Optional<CustomerProfile.EarlierOrders> earlier(Stored<CustomerProfile> row) {
    return Optional.ofNullable(row.value().earlierOrders());
  }
}
