package dev.mizan.csv.invoice;

import static dev.mizan.csv.invoice.InvoiceColumns.CURRENCY;
import static dev.mizan.csv.invoice.InvoiceColumns.DATE;
import static dev.mizan.csv.invoice.InvoiceColumns.DESCRIPTION;
import static dev.mizan.csv.invoice.InvoiceColumns.INVOICE;
import static dev.mizan.csv.invoice.InvoiceColumns.LINE_TOTAL;
import static dev.mizan.csv.invoice.InvoiceColumns.PRICE;
import static dev.mizan.csv.invoice.InvoiceColumns.QUANTITY;
import static dev.mizan.csv.invoice.InvoiceColumns.STATUS;
import static dev.mizan.csv.invoice.InvoiceColumns.STOCK_CODE;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** WooCommerce exports no orders itself. These are the layouts of the two usual plugins. */
final class WooCommerceOrders {
  private static final int MOST_LINES = 2_000;
  private static final List<CsvColumn> LINES =
      IntStream.rangeClosed(1, MOST_LINES).mapToObj(n -> CsvColumn.text("line_item_" + n)).toList();

  /** A bar may stand in a product's name too. */
  private static final Pattern NEXT_FIELD = Pattern.compile("\\|(?=[\\w ]+:)");

  /**
   * A row for each order, with a cell for each line: {@code
   * name:Cap|sku:C1|quantity:2|total:30.00}.
   */
  static final CsvLayout PACKED =
      CsvLayout.of(
          "woocommerce",
          List.of(
              INVOICE.called("order_number", "order_id"), DATE.called("order_date"), LINES.get(0)),
          Stream.concat(
                  Stream.of(STATUS.called("status"), CURRENCY.called("order_currency")),
                  LINES.stream().skip(1))
              .toList(),
          sheet -> {
            List<CsvColumn> present = LINES.stream().filter(sheet::has).toList();
            return row -> unpack(withState(row), present);
          });

  static final CsvLayout BY_LINE =
      CsvLayout.of(
          "woocommerce",
          List.of(
              INVOICE.called("Order Number"),
              DATE.called("Order Date"),
              DESCRIPTION.called("Item Name"),
              QUANTITY.called("Quantity (- Refund)", "Quantity"),
              PRICE.called("Item Cost")),
          List.of(STOCK_CODE.called("SKU"), STATUS.called("Order Status"), CURRENCY),
          sheet -> row -> List.of(withState(row)));

  private WooCommerceOrders() {}

  /** Elsewhere, a pending order may be a sale that is paid on delivery. */
  private static CsvRow withState(CsvRow row) {
    return row.peek(STATUS).matches("(?i)(wc-)?pending")
        ? row.with(STATUS, "pending payment")
        : row;
  }

  private static List<CsvRow> unpack(CsvRow row, List<CsvColumn> cells) {
    List<CsvRow> lines = cells.stream().filter(row::has).map(cell -> line(row, cell)).toList();
    if (lines.isEmpty()) {
      throw row.bad(cells.get(0), FileMessage.of("EMPTY_CELL", "is empty"));
    }
    return lines;
  }

  private static CsvRow line(CsvRow row, CsvColumn cell) {
    Map<String, String> fields = new HashMap<>();
    NEXT_FIELD
        .splitAsStream(row.peek(cell))
        .map(field -> field.split(":", 2))
        .filter(pair -> pair.length == 2 && !pair[1].isBlank())
        .forEach(pair -> fields.putIfAbsent(CsvColumn.spelling(pair[0]), pair[1].strip()));
    // The subtotal is before coupons, and older versions give only the total.
    String total = fields.getOrDefault("subtotal", fields.getOrDefault("total", ""));
    if (!total.matches("-?\\d{1,20}(\\.\\d{1,20})?")) {
      throw row.bad(cell, FileMessage.of("NO_TOTAL", "has no total"));
    }
    String id =
        Stream.of("variationid", "productid")
            .map(fields::get)
            .filter(known -> known != null && !known.equals("0"))
            .findFirst()
            .orElse("");
    return row.with(STOCK_CODE, fields.getOrDefault("sku", id))
        .with(DESCRIPTION, fields.get("name"))
        .with(QUANTITY, fields.get("quantity"))
        .withNumber(LINE_TOTAL, new BigDecimal(total));
  }
}
