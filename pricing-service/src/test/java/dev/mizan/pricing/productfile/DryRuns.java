package dev.mizan.pricing.productfile;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.csv.reading.Upload;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.TestShop;
import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.testkit.TestStore;
import dev.mizan.testkit.http.Json;
import dev.mizan.web.binding.Binder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads files against a catalogue of its own, and notes the rules that they would make. */
abstract class DryRuns {
  private final Binder binder = new Binder(TestShop.SHOP);
  private final Registry registry = new Registry(TestStore.database(), binder, Clock.systemUTC());
  private final Catalogue catalogue = new Catalogue(registry, TestShop.SHOP);
  final Map<String, String> sales = new TreeMap<>();
  final Set<String> removedSales = new TreeSet<>();
  boolean vatIncludedInPrices = true;
  private final ProductImport imports =
      new ProductImport(
          registry,
          catalogue,
          request -> {
            request.rules().stream()
                .filter(rule -> rule.patch() != null)
                .forEach(rule -> sales.put(rule.name(), rule.patch()));
            request.rules().stream()
                .filter(rule -> rule.patch() == null)
                .forEach(rule -> removedSales.add(rule.name()));
            return new PromotionImport.Answer(PromotionImport.Changes.NONE, 0, null, null);
          },
          binder,
          TestShop.SHOP);

  ImportPreview read(byte[] file, String mapping) throws IOException {
    try (Upload upload =
        Upload.of(
            new ByteArrayInputStream(file),
            ProductFile.layoutFor(vatIncludedInPrices),
            new CsvOptions(null, null, null, null, true, mapping, null, null))) {
      return imports.preview(upload, upload.options());
    }
  }

  ImportPreview read(String file) throws IOException {
    return read(file.getBytes(StandardCharsets.UTF_8), null);
  }

  static JsonNode products(ImportPreview preview) {
    return Json.of(dev.mizan.web.json.Json.write(preview.products()));
  }

  void store(ImportPreview preview) {
    catalogue
        .products()
        .saveAll(
            preview.products().stream()
                .collect(Collectors.toMap(ImportPreview.Entry::id, ImportPreview.Entry::product)),
            "dana");
  }

  ImportPreview read(String file, String mapping) throws IOException {
    return read(file.getBytes(StandardCharsets.UTF_8), mapping.replace('\'', '"'));
  }

  void stock(String id, String json) {
    catalogue.products().saveAll(Map.of(id, Bodies.read(json, Product.class)), "dana");
  }

  static List<String> warnings(ImportPreview preview) {
    return preview.summary().file().warnings().stream().map(TableReport.Rows::reason).toList();
  }
}
