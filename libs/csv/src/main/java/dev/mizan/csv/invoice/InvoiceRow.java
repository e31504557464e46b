package dev.mizan.csv.invoice;

import dev.mizan.csv.reading.BadRow;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a file of past orders. Mizan's own columns are those of the UCI Online Retail data
 * set.
 */
public sealed interface InvoiceRow {
  CsvLayout LAYOUT =
      InvoiceColumns.LAYOUT.or(
          ShopifyOrders.LAYOUT,
          WooCommerceOrders.PACKED,
          WooCommerceOrders.BY_LINE,
          ExportedOrders.LAYOUT);

  /** As a spreadsheet numbers it. */
  long number();

  /**
   * @param dearerUnits so many cost one minor unit more, where a line's total does not divide
   *     evenly
   */
  record Sale(
      long number,
      String invoice,
      Instant at,
      String stockCode,
      @Nullable String description,
      long quantity,
      long priceMinor,
      long dearerUnits)
      implements InvoiceRow {}

  /**
   * @param detail names the row and the cell
   */
  record Skipped(long number, @Nullable String invoice, Unusable reason, String detail)
      implements InvoiceRow {}

  /**
   * @param zone of times without an offset
   */
  static InvoiceRow read(CsvRow row, Currency currency, ZoneId zone) {
    return InvoiceColumns.read(row, currency, zone);
  }

  /** The rows of one order. What is the order's own may stand on any one of them. */
  static List<InvoiceRow> read(List<CsvRow> rows, Currency currency, ZoneId zone) {
    CsvRow order =
        rows.stream()
            .reduce((first, next) -> first.orFrom(next, InvoiceColumns.OF_THE_ORDER))
            .orElseThrow();
    return rows.stream()
        .map(row -> read(row.orFrom(order, InvoiceColumns.OF_THE_ORDER), currency, zone))
        .toList();
  }

  /**
   * Empty where it names none. Numbers that a spreadsheet has rounded stop the file, since they
   * join what was apart.
   */
  static String invoiceOf(CsvRow row) {
    try {
      Stream.of(InvoiceColumns.INVOICE, InvoiceColumns.STOCK_CODE)
          .filter(row::isRounded)
          .forEach(row::unrounded);
      return row.peek(InvoiceColumns.INVOICE);
    } catch (BadRow rounded) {
      throw rounded.problem().refusal();
    }
  }
}
