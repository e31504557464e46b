package dev.mizan.csv.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class InvoiceRowTest {
  /** Each row as its units at their prices, or as the reason against it. All are of one order. */
  private static List<String> read(String file, String mapping) {
    List<CsvRow> rows = new ArrayList<>();
    CsvSheet.open(
            () -> new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)),
            InvoiceRow.LAYOUT,
            new CsvOptions(null, null, null, null, true, mapping, null, null))
        .forEach(rows::add);
    rows.forEach(InvoiceRow::invoiceOf);
    return InvoiceRow.read(rows, Currency.getInstance("ILS"), ZoneOffset.UTC).stream()
        .map(
            row ->
                row instanceof InvoiceRow.Sale sale
                    ? sale.stockCode()
                        + " "
                        + sale.quantity()
                        + "x"
                        + sale.priceMinor()
                        + "+"
                        + sale.dearerUnits()
                    : ((InvoiceRow.Skipped) row).reason().code())
        .toList();
  }

  private static List<String> own(String more, String rows) {
    return read("InvoiceNo,StockCode,Quantity,InvoiceDate,UnitPrice," + more + "\n" + rows, null);
  }

  @Test
  void theOrdersCurrencyDateAndStateHoldOnAllItsRows() {
    assertThat(own("Currency", "1,A,1,2026-01-02,5,\n1,B,1,2026-01-02,5,EUR"))
        .containsExactly("other_currency", "other_currency");
    assertThat(own("Status", "1,A,1,2026-01-02,5,Cancelled\n1,B,1,,5,"))
        .containsExactly("cancelled", "cancelled");
    assertThat(own("Cancelled at", "1,A,1,2026-01-02,5,2026-01-03\n1,B,1,,5,"))
        .containsExactly("cancelled", "cancelled");
    assertThat(own("Status", "1,A,1,2026-01-02,5,shipped\n1,,2,,6,"))
        .containsExactly("A 1x500+0", " 2x600+0");
  }

  @Test
  void anIdThatASpreadsheetRoundedStopsTheFile() {
    assertThatThrownBy(() -> own("Note", "1.23457E+15,A,1,2026-01-02,5,"))
        .hasMessageContaining("row 2, column InvoiceNo")
        .hasMessageContaining("rounded");
    assertThatThrownBy(() -> own("Note", "1,4.00638e+12,1,2026-01-02,5,"))
        .hasMessageContaining("rounded");
  }

  @Test
  void aLinesTotalIsSharedToTheCent() {
    assertThat(
            read(
                "Order ID;Product ID;Order Date;Sales;Quantity\n1;A;31.01.2026;10,0049;3",
                "{\"StockCode\": \"Product ID\", \"InvoiceDate\": \"Order Date\", \"LineTotal\": \"Sales\"}"))
        .containsExactly("A 3x333+1");
  }

  @Test
  void aTableThatLacksColumnsGetsASuggestion() {
    assertThatThrownBy(
            () -> read("order_id,product_id,purchase_date,price\n1,A,2026-01-02,5", null))
        .hasMessageEndingWith(
            "mapping={\"StockCode\":{\"column\":\"product_id\"},\"InvoiceDate\":{\"column\":\"purchase_date\"},\"Quantity\":{\"value\":\"1\"}}");
  }

  @Test
  void shopify() {
    String header =
        "Name,Financial Status,Currency,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Cancelled at\n";
    assertThat(
            read(
                header
                    + "#1,pending,ILS,2026-05-11 09:55:16 -0400,2,Cap,9.95,CAP,\n#1,,,2026-05-11 09:55:16 -0400,1,Wax,4,,",
                null))
        .containsExactly("CAP 2x995+0", " 1x400+0");
    assertThat(read(header + "#1,voided,ILS,2026-05-11,2,Cap,9.95,CAP,", null))
        .containsExactly("cancelled");
  }

  @Test
  void wooCommerce() {
    String header =
        "order_id,order_date,status,order_currency,line_item_1,line_item_2\n7,2026-05-11,";
    String lines =
        ",ILS,name:Cap | red|product_id:5|sku:CAP|quantity:2|total:18.00|sub_total:20.00,name:Wax|product_id:6|sku:|quantity:1|total:1.500";
    assertThat(read(header + "completed" + lines, null))
        .containsExactly("CAP 2x1000+0", "6 1x150+0");
    assertThat(read(header + "wc-pending" + lines, null)).containsOnly("cancelled");
    assertThat(
            read(
                "Order Number,Order Status,Order Date,SKU,Item Name,Quantity (- Refund),Item Cost\n7,Completed,2026-05-11,CAP,Cap,2,10",
                null))
        .containsExactly("CAP 2x1000+0");
  }

  @Test
  void anExportOfMizansWithoutItsLinesIsRefused() {
    assertThatThrownBy(
            () ->
                read("id,status,createdAt,currency,amountDue\na,CONFIRMED,2026-05-11,ILS,5", null))
        .hasMessageContaining("export them again");
  }
}
