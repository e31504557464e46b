package dev.mizan.system.replay;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The sales in a folder of CSV files that have the columns of the UCI Online Retail data set. */
final class Invoices {
  private static final List<String> COLUMNS =
      List.of("InvoiceNo", "StockCode", "Description", "Quantity", "UnitPrice");
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setTrim(true).setAllowMissingColumnNames(true).get();

  private final Map<String, List<Cart.Line>> linesByInvoice = new LinkedHashMap<>();
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private int rows;

  private Invoices() {}

  static Invoices read(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + " is not a folder");
    }
    Invoices invoices = new Invoices();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Invoices::isCsv).sorted().toList()) {
        invoices.readFile(file);
      }
    }
    if (invoices.linesByInvoice.isEmpty()) {
      throw new IOException(folder + " holds no CSV file with a sale");
    }
    return invoices;
  }

  List<Cart> carts() {
    return linesByInvoice.entrySet().stream()
        .map(invoice -> new Cart(invoice.getKey(), invoice.getValue()))
        .toList();
  }

  List<Item> items() {
    return linesByInvoice.values().stream()
        .flatMap(List::stream)
        .map(Cart.Line::item)
        .distinct()
        .toList();
  }

  String titleOf(String stockCode) {
    return titles.getOrDefault(stockCode, stockCode);
  }

  int rows() {
    return rows;
  }

  /** How many rows were left out, by reason. */
  Map<String, Integer> skipped() {
    return skipped;
  }

  private static boolean isCsv(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  private void readFile(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try (CSVParser parser = CSVParser.parse(text.replaceFirst("^\uFEFF", ""), FORMAT)) {
      for (String column : COLUMNS) {
        if (!parser.getHeaderNames().contains(column)) {
          throw new IOException(file + " has no column " + column + ". It needs " + COLUMNS);
        }
      }
      parser.forEach(this::readRow);
    }
  }

  private void readRow(CSVRecord row) {
    rows++;
    if (!row.isConsistent() || row.get("InvoiceNo").isEmpty() || row.get("StockCode").isEmpty()) {
      skip("a cell is missing");
    } else if (row.get("InvoiceNo").startsWith("C")) {
      skip("a return");
    } else {
      try {
        BigDecimal pence = new BigDecimal(row.get("UnitPrice")).movePointRight(2);
        readSale(row, Integer.parseInt(row.get("Quantity")), pence);
      } catch (NumberFormatException | ArithmeticException e) {
        skip("a number cannot be read");
      }
    }
  }

  private void readSale(CSVRecord row, int quantity, BigDecimal pence) {
    if (quantity <= 0) {
      skip("the quantity is not above zero");
    } else if (pence.signum() < 0) {
      skip("the price is negative");
    } else if (pence.stripTrailingZeros().scale() > 0) {
      skip("the price has a fraction of a penny");
    } else {
      Item item = new Item(row.get("StockCode"), pence.longValueExact());
      linesByInvoice
          .computeIfAbsent(row.get("InvoiceNo"), unused -> new ArrayList<>())
          .add(new Cart.Line(item, quantity));
      if (!row.get("Description").isEmpty()) {
        titles.putIfAbsent(item.stockCode(), row.get("Description"));
      }
    }
  }

  private void skip(String reason) {
    skipped.merge(reason, 1, Integer::sum);
  }
}
