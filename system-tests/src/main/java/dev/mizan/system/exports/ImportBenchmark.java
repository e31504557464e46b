package dev.mizan.system.exports;

import dev.mizan.system.client.SmallHeaps;
import dev.mizan.testkit.Workbooks;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the dry run and the import of a file, and of one with ten times its rows. */
public final class ImportBenchmark {
  private static final int ROWS = 6_000;

  /** Three variants a product, of which every tenth is on sale. */
  private record Layout(String name, String header, IntFunction<String> row) {
    byte[] file(int from, int rows) {
      String csv =
          IntStream.range(from, from + rows)
              .mapToObj(row)
              .collect(Collectors.joining("\n", header + "\n", "\n"));
      return name.equals("workbook")
          ? Workbooks.of(book -> Workbooks.fill(book.newWorksheet("Products"), csv))
          : csv.getBytes(StandardCharsets.UTF_8);
    }
  }

  private static final String SHOPIFY =
      "Handle,Title,Type,Option1 Value,Variant SKU,Variant Price,Variant Compare At Price";

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout("shopify", SHOPIFY, ImportBenchmark::shopifyRow),
          new Layout("workbook", SHOPIFY, ImportBenchmark::shopifyRow),
          new Layout(
              "woocommerce",
              "ID,Type,SKU,Name,Sale price,Regular price,Categories,Parent,Attribute 1 value(s)",
              n ->
                  n % 4 == 0
                      ? n + ",variable,W" + n + ",Mug,,,Home > Kitchen,,"
                      : n
                          + ",variation,W"
                          + n
                          + ",Mug,"
                          + (n % 10 == 1 ? "15" : "")
                          + ",19.90,,id:"
                          + n / 4 * 4
                          + ",Size "
                          + n % 4));

  private ImportBenchmark() {}

  public static void main(String[] args) {
    SmallHeaps.measure("imports", sandbox -> run(sandbox.merchant()));
  }

  private static String shopifyRow(int n) {
    return "p"
        + n / 3
        + ",Mug "
        + n / 3
        + ",Kitchen,Size "
        + n % 3
        + ",S"
        + n
        + ",19.90,"
        + (n % 10 == 0 ? "25" : "");
  }

  private static boolean run(Api merchant) {
    Consumer<byte[]> check =
        file ->
            merchant
                .raw(
                    "POST",
                    "/admin/products/import?dryRun=true",
                    "text/csv",
                    BodyPublishers.ofByteArray(file))
                .data();
    for (Layout layout : LAYOUTS) {
      check.accept(layout.file(0, 10 * ROWS));
      compare(layout.name() + ", dry run", check, layout.file(0, ROWS), layout.file(0, 10 * ROWS));
    }
    Consumer<byte[]> write =
        file ->
            Job.ofCsv(merchant, "/admin/products/import", BodyPublishers.ofByteArray(file))
                .result();
    Layout shopify = LAYOUTS.get(0);
    write.accept(shopify.file(0, ROWS));
    compare("shopify, import", write, shopify.file(ROWS, ROWS), shopify.file(2 * ROWS, 10 * ROWS));
    return true;
  }

  private static void compare(String label, Consumer<byte[]> action, byte[] small, byte[] large) {
    long began = System.nanoTime();
    action.accept(small);
    long between = System.nanoTime();
    action.accept(large);
    long ended = System.nanoTime();
    System.out.printf(
        Locale.ROOT,
        "%-22s %,d rows in %.2f s, and ten times as many in %.2f s: %.1f times%n",
        label,
        ROWS,
        (between - began) / 1e9,
        (ended - between) / 1e9,
        (double) (ended - between) / (between - began));
  }
}
