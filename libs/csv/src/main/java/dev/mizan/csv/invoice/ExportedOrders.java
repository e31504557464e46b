package dev.mizan.csv.invoice;

import static dev.mizan.csv.invoice.InvoiceColumns.CURRENCY;
import static dev.mizan.csv.invoice.InvoiceColumns.DATE;
import static dev.mizan.csv.invoice.InvoiceColumns.INVOICE;
import static dev.mizan.csv.invoice.InvoiceColumns.PRICE;
import static dev.mizan.csv.invoice.InvoiceColumns.QUANTITY;
import static dev.mizan.csv.invoice.InvoiceColumns.STATUS;
import static dev.mizan.csv.invoice.InvoiceColumns.STOCK_CODE;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import java.math.BigDecimal;
import java.util.List;

/** Mizan's export of orders: a row for each, with its lines as JSON in the column {@code items}. */
public final class ExportedOrders {
  public static final CsvColumn ITEMS = CsvColumn.text("items");

  static final CsvLayout LAYOUT =
      CsvLayout.of(
          CsvLayout.OWN,
          List.of(
              INVOICE.called("id"),
              DATE.called("createdAt"),
              STATUS,
              CURRENCY,
              CsvColumn.number("amountDue")),
          List.of(ITEMS),
          sheet -> {
            if (!sheet.has(ITEMS)) {
              throw FileMessage.of(
                      "NO_ITEMS",
                      "is an export of orders without the column items; export them again")
                  .refusal("file");
            }
            return ExportedOrders::unpack;
          });

  /**
   * @param unitPrice before any promotion
   */
  public record Item(String variantId, long quantity, BigDecimal unitPrice) {}

  private ExportedOrders() {}

  private static List<CsvRow> unpack(CsvRow row) {
    JsonNode items = row.require(ITEMS, row.json(ITEMS));
    if (items.isEmpty()
        || !items
            .valueStream()
            .allMatch(
                item ->
                    item.path("unitPrice").isNumber()
                        && Math.abs(item.path("unitPrice").decimalValue().scale()) < 20)) {
      throw row.bad(ITEMS, FileMessage.of("NOT_LINES", "is no list of lines"));
    }
    return items
        .valueStream()
        .map(
            item ->
                row.with(STOCK_CODE, item.path("variantId").asText())
                    .with(QUANTITY, item.path("quantity").asText())
                    .withNumber(PRICE, item.path("unitPrice").decimalValue()))
        .toList();
  }
}
