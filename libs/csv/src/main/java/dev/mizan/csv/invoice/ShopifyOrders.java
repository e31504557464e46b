package dev.mizan.csv.invoice;

import static dev.mizan.csv.invoice.InvoiceColumns.CANCELLED;
import static dev.mizan.csv.invoice.InvoiceColumns.CURRENCY;
import static dev.mizan.csv.invoice.InvoiceColumns.DATE;
import static dev.mizan.csv.invoice.InvoiceColumns.DESCRIPTION;
import static dev.mizan.csv.invoice.InvoiceColumns.INVOICE;
import static dev.mizan.csv.invoice.InvoiceColumns.PRICE;
import static dev.mizan.csv.invoice.InvoiceColumns.QUANTITY;
import static dev.mizan.csv.invoice.InvoiceColumns.STATUS;
import static dev.mizan.csv.invoice.InvoiceColumns.STOCK_CODE;

import dev.mizan.csv.reading.CsvLayout;
import java.util.List;

/** A row for each line, with the order's currency and state on the first. */
final class ShopifyOrders {
  static final CsvLayout LAYOUT =
      CsvLayout.of(
              "shopify",
              List.of(
                  INVOICE.called("Name"),
                  DATE.called("Created at"),
                  QUANTITY.called("Lineitem quantity"),
                  PRICE.called("Lineitem price"),
                  DESCRIPTION.called("Lineitem name")),
              List.of(
                  STOCK_CODE.called("Lineitem sku"),
                  CURRENCY,
                  STATUS.called("Financial Status"),
                  CANCELLED),
              sheet -> List::of)
          .leaving(
              "A backtest starts from the lines' prices, before the order's discounts",
              "Discount Code",
              "Discount Amount",
              "Lineitem discount",
              "Lineitem compare at price");

  private ShopifyOrders() {}
}
