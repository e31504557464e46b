package dev.mizan.coupon.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.coupon.definition.CouponResource.CouponUsage;
import dev.mizan.csv.writing.CsvTable;
import dev.mizan.data.admin.Shown;
import dev.mizan.engine.form.Coupon;
import dev.mizan.web.api.CsvFile;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Coupons as a spreadsheet. Lists, conditions and the schedule stand in their cells as JSON. */
final class CouponExport {
  /** They stand last, since a reader may go by a column's place. */
  private static final List<String> LAST =
      List.of("priority", "tiers", "perSpend", "when", "target", "group", "limits", "issuedOnly");

  private static final List<String> COLUMNS =
      Stream.of(
              Stream.of("id"),
              fields(Coupon.class).filter(name -> !LAST.contains(name)),
              Stream.of("usedCount", "reservedCount", "spent", "reserved"),
              Stream.of("createdAt", "updatedAt"),
              LAST.stream())
          .flatMap(names -> names)
          .toList();

  private CouponExport() {}

  static CsvFile of(Stream<Shown<Coupon, CouponUsage>> coupons) {
    CsvTable<ObjectNode> table = CsvTable.named("coupons");
    for (String name : COLUMNS) {
      table = table.column(name, coupon -> cell(coupon.path(name)));
    }
    return table.file(coupons.map(Shown::flat));
  }

  private static @Nullable Object cell(JsonNode value) {
    if (value.isContainerNode()) {
      return value.isEmpty() ? null : value.toString();
    }
    return value.isNumber() ? value.decimalValue() : value.isNull() ? null : value.asText();
  }

  private static Stream<String> fields(Class<? extends Record> type) {
    return Stream.of(type.getRecordComponents()).map(RecordComponent::getName);
  }
}
