package dev.mizan.csv.invoice;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.BadRow;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.text.CodePoints;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a sale from a row that cannot be priced. */
public final class InvoiceColumns {
  static final CsvColumn INVOICE =
      CsvColumn.text("InvoiceNo", "Invoice", "InvoiceNumber", "InvoiceId", "OrderId")
          .orPerhaps(
              "Order Number",
              "Order No",
              "Order",
              "Increment Id",
              "Transaction Id",
              "رقم الطلب",
              "מספר הזמנה");
  static final CsvColumn STOCK_CODE =
      CsvColumn.text("StockCode", "SKU", "VariantId")
          .orPerhaps("Product Id", "Item Id", "Item Code", "Product Code", "Barcode");
  static final CsvColumn DESCRIPTION =
      CsvColumn.text("Description").orPerhaps("Product Name", "Item Name", "Product", "Item");
  static final CsvColumn QUANTITY =
      CsvColumn.number("Quantity", "Qty")
          .orPerhaps(
              "Units",
              "Qty Ordered",
              "Quantity Ordered",
              "Item Quantity",
              "Lineitem quantity",
              "الكمية",
              "כמות");
  static final CsvColumn DATE =
      CsvColumn.date("InvoiceDate", "Date")
          .orPerhaps(
              "Order Date", "Created At", "Purchase Date", "Timestamp", "تاريخ الطلب", "תאריך");
  static final CsvColumn PRICE =
      CsvColumn.number("UnitPrice", "Price")
          .orPerhaps("Item Price", "Price Each", "Item Cost", "Lineitem price", "السعر", "מחיר");
  static final CsvColumn LINE_TOTAL =
      CsvColumn.number("LineTotal").orPerhaps("Sales", "Row Total", "Line Amount", "Item Total");
  static final CsvColumn CURRENCY = CsvColumn.text("Currency", "Order Currency", "Currency Code");
  static final CsvColumn STATUS =
      CsvColumn.text("Status", "Order Status", "Financial Status", "State");
  static final CsvColumn CANCELLED =
      CsvColumn.text("CancelledAt", "Canceled At", "Cancelled", "Canceled");

  static final List<CsvColumn> OF_THE_ORDER = List.of(DATE, CURRENCY, STATUS, CANCELLED);

  static final CsvLayout LAYOUT =
      new CsvLayout(
          List.of(
              INVOICE,
              STOCK_CODE,
              DESCRIPTION,
              QUANTITY,
              DATE,
              PRICE,
              LINE_TOTAL,
              CURRENCY,
              STATUS,
              CANCELLED),
          List.of(
              List.of(INVOICE),
              List.of(STOCK_CODE, DESCRIPTION),
              List.of(QUANTITY),
              List.of(DATE),
              List.of(PRICE, LINE_TOTAL)));

  /** C and a number. An invoice called CA-7 is a sale. */
  private static final Pattern RETURN = Pattern.compile("[Cc]\\d+");

  /** As {@link CsvColumn#spelling} has them. WooCommerce's database puts wc before its own. */
  private static final Pattern NO_SALE =
      Pattern.compile(
          ".*(cancel|void|ملغ|בוטל).*|(wc)?(failed|declined|rejected|expired|abandoned|draft|checkoutdraft|trash|deleted|pendingpayment)");

  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(Integer.MAX_VALUE);
  private static final Instant TOO_LATE = Instant.parse("2100-01-01T00:00:00Z");

  private InvoiceColumns() {}

  static InvoiceRow read(CsvRow row, Currency currency, ZoneId zone) {
    String invoice = row.has(INVOICE) ? row.peek(INVOICE) : null;
    try {
      invoice = row.require(INVOICE, row.parsed(INVOICE, ShopIds::check));
      if (RETURN.matcher(invoice).matches()) {
        return skipped(row, invoice, Unusable.RETURN, INVOICE);
      } else if (row.has(STATUS)
          && NO_SALE.matcher(CsvColumn.spelling(row.peek(STATUS))).matches()) {
        return skipped(row, invoice, Unusable.CANCELLED, STATUS);
      } else if (row.has(CANCELLED) && !row.peek(CANCELLED).matches("(?i)false|no?|0|null|-")) {
        return skipped(row, invoice, Unusable.CANCELLED, CANCELLED);
      }
      Currency named = row.currency(CURRENCY);
      return named == null || named.equals(currency)
          ? sale(row, invoice, currency, zone)
          : skipped(row, invoice, Unusable.OTHER_CURRENCY, CURRENCY);
    } catch (BadRow bad) {
      return new InvoiceRow.Skipped(
          row.number(), invoice, Unusable.UNREADABLE, bad.problem().message());
    }
  }

  private static InvoiceRow sale(CsvRow row, String invoice, Currency currency, ZoneId zone) {
    CsvColumn priced = row.has(PRICE) || !row.mentions(LINE_TOTAL) ? PRICE : LINE_TOTAL;
    String stockCode = row.parsed(STOCK_CODE, ShopIds::check);
    BigDecimal quantity = row.require(QUANTITY, row.decimal(QUANTITY));
    BigDecimal price = row.require(priced, row.amount(priced, currency));
    Instant at = row.require(DATE, row.instant(DATE, zone));
    boolean tooFine = price.scale() > currency.getDefaultFractionDigits();
    if (at.isBefore(Instant.EPOCH) || at.isAfter(TOO_LATE)) {
      throw row.bad(DATE, FileMessage.of("DATE_OUT_OF_RANGE", "is not between 1970 and 2100"));
    } else if (quantity.scale() > 0) {
      throw row.bad(QUANTITY, FileMessage.of("NOT_WHOLE", "is not a whole number"));
    } else if (quantity.signum() <= 0) {
      return skipped(row, invoice, Unusable.QUANTITY_NOT_POSITIVE, QUANTITY);
    } else if (quantity.compareTo(MOST_UNITS) > 0) {
      return skipped(row, invoice, Unusable.TOO_LARGE, QUANTITY);
    } else if (price.signum() < 0) {
      return skipped(row, invoice, Unusable.NEGATIVE_PRICE, priced);
    } else if (tooFine && priced.equals(PRICE)) {
      return skipped(row, invoice, Unusable.FRACTION_OF_MINOR_UNIT, PRICE);
    } else if (tooFine) {
      row.warn(
          FileMessage.of(
              "TOTAL_ROUNDED",
              "The line's total has more decimals than its currency, and is rounded"));
    }
    long minor =
        row.checked(
                priced,
                () ->
                    Money.ofMajor(
                        price.setScale(currency.getDefaultFractionDigits(), RoundingMode.HALF_UP),
                        currency))
            .minor();
    long units = quantity.longValueExact();
    long sharing = priced.equals(PRICE) ? 1 : units;
    return new InvoiceRow.Sale(
        row.number(),
        invoice,
        at,
        stockCode == null ? "" : stockCode,
        row.text(DESCRIPTION),
        units,
        minor / sharing,
        minor % sharing);
  }

  private static InvoiceRow skipped(CsvRow row, String invoice, Unusable reason, CsvColumn column) {
    return new InvoiceRow.Skipped(
        row.number(),
        invoice,
        reason,
        RowProblem.of(
                row.number(),
                row.label(column),
                FileMessage.of("INVALID_VALUE", "\"{0}\"", CodePoints.shortened(row.peek(column))))
            .message());
  }
}
