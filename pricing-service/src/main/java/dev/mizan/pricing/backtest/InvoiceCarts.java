package dev.mizan.pricing.backtest;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.mizan.csv.invoice.InvoiceRow;
import dev.mizan.csv.invoice.Unusable;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.sorting.DiskSorter;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.pricing.cart.Item;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The carts of a file of orders, oldest first. The file may be in any order, so its rows are sorted
 * on disk: by invoice, to read each one whole, and then by its time.
 */
final class InvoiceCarts implements Closeable {
  private static final int MOST_ROWS = 20_000;
  private static final int BYTES_A_LINE = 200;

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Unread(String invoice, CsvRow.Cells cells) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Invoice(String id, long millis, List<Sold> lines) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Sold(String stockCode, long price, long quantity) {}

  /** A stock code that an invoice has at two prices makes two lines. */
  private record Offered(String stockCode, long price) {}

  private final DiskSorter<Unread> byInvoice =
      new DiskSorter<>(
          Unread.class,
          Comparator.comparing(Unread::invoice).thenComparingLong(row -> row.cells().number()),
          row -> row.cells().heapBytes());
  private final DiskSorter<Invoice> byTime =
      new DiskSorter<>(
          Invoice.class,
          Comparator.comparingLong(Invoice::millis).thenComparing(Invoice::id),
          invoice -> BYTES_A_LINE * (1L + invoice.lines().size()));
  private final CsvSheet sheet;
  private final BacktestOptions options;
  private final Currency currency;
  private final ZoneId zone;
  private final SoldArticles articles;
  private final Skips skips;
  private long invoices;

  InvoiceCarts(
      CsvSheet sheet, BacktestOptions options, Shop shop, SoldArticles articles, Skips skips) {
    this.sheet = sheet;
    this.options = options;
    this.currency = options.currencyIn(shop);
    this.zone = shop.zone();
    this.articles = articles;
    this.skips = skips;
  }

  void add(CsvRow row) {
    String invoice = InvoiceRow.invoiceOf(row);
    if (invoice.isEmpty()
        && InvoiceRow.read(row, currency, zone) instanceof InvoiceRow.Skipped nobodys) {
      skips.row(nobodys.reason(), nobodys.number(), nobodys.detail());
    } else {
      byInvoice.add(new Unread(invoice, row.cells()));
    }
  }

  /** Ends the adding, and returns how many invoices can be priced. */
  long sort(Runnable onInvoice) throws IOException {
    byInvoice.forEachGroup(
        Unread::invoice,
        MOST_ROWS,
        rows -> {
          onInvoice.run();
          if (rows.size() > MOST_ROWS) {
            skips.order(Unusable.TOO_LARGE, CodePoints.shortened(rows.get(0).invoice()));
          } else {
            gather(
                InvoiceRow.read(
                    rows.stream().map(row -> sheet.row(row.cells())).toList(), currency, zone));
          }
        });
    return invoices;
  }

  void forEach(Consumer<PastCart> action) throws IOException {
    byTime.drain(
        invoice -> {
          List<Line> lines =
              invoice.lines().stream()
                  .map(
                      line ->
                          Line.of(
                              articles.withStockCode(line.stockCode()),
                              line.price(),
                              line.quantity(),
                              currency))
                  .toList();
          action.accept(
              new PastCart(
                  invoice.id(),
                  Instant.ofEpochMilli(invoice.millis()),
                  Cart.bare(currency, lines, null, AccountType.RETAIL, null)));
        });
  }

  @Override
  public void close() throws IOException {
    try (byInvoice) {
      byTime.close();
    }
  }

  private void gather(List<InvoiceRow> rows) {
    List<InvoiceRow.Sale> sales = new ArrayList<>();
    Unusable firstReason = null;
    for (InvoiceRow row : rows) {
      InvoiceRow read =
          row instanceof InvoiceRow.Sale sale && !options.covers(sale.at())
              ? new InvoiceRow.Skipped(
                  sale.number(),
                  sale.invoice(),
                  Unusable.OUTSIDE_RANGE,
                  "row " + sale.number() + ": " + sale.at())
              : row;
      if (read instanceof InvoiceRow.Sale sale) {
        sales.add(sale);
      } else if (read instanceof InvoiceRow.Skipped skipped) {
        skips.row(skipped.reason(), skipped.number(), skipped.detail());
        firstReason = firstReason == null ? skipped.reason() : firstReason;
      }
    }
    if (sales.isEmpty()) {
      skips.invoice(Objects.requireNonNull(firstReason));
    } else {
      keep(sales);
    }
  }

  private void keep(List<InvoiceRow.Sale> sales) {
    Map<Offered, Long> quantities = new LinkedHashMap<>();
    for (InvoiceRow.Sale sale : sales) {
      String stockCode = articles.stockCodeOf(sale);
      quantities.merge(
          new Offered(stockCode, sale.priceMinor()),
          sale.quantity() - sale.dearerUnits(),
          Long::sum);
      if (sale.dearerUnits() > 0) {
        quantities.merge(
            new Offered(stockCode, sale.priceMinor() + 1), sale.dearerUnits(), Long::sum);
      }
    }
    String id = sales.get(0).invoice();
    if (quantities.size() > Item.MAX_LINES
        || quantities.values().stream().anyMatch(quantity -> quantity > Item.MAX_QUANTITY)) {
      skips.order(Unusable.TOO_LARGE, id);
    } else {
      invoices++;
      byTime.add(
          new Invoice(
              id,
              sales.stream().mapToLong(sale -> sale.at().toEpochMilli()).min().orElseThrow(),
              quantities.entrySet().stream()
                  .map(
                      line ->
                          new Sold(
                              line.getKey().stockCode(), line.getKey().price(), line.getValue()))
                  .toList()));
    }
  }
}
