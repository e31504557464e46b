package dev.mizan.pricing.productfile;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.BadRow;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.imports.Change;
import dev.mizan.data.imports.ImportedPromotions;
import dev.mizan.data.imports.PromotionOwner;
import dev.mizan.data.jobs.JobKind;
import dev.mizan.data.jobs.JobRun;
import dev.mizan.data.store.Batches;
import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.Problem;
import dev.mizan.pricing.catalogue.Catalogue;
import dev.mizan.pricing.catalogue.Category;
import dev.mizan.pricing.catalogue.CategoryTree;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.api.FileSource;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Checks a whole product file, and only then writes it. Writing it twice changes nothing more. */
@Singleton
public record ProductImport(
    Registry registry, Catalogue catalogue, PromotionOwner promotions, Binder binder, Shop shop)
    implements JobKind<CsvOptions, ImportSummary> {
  private static final int PRODUCTS_A_WRITE = 250;
  private static final int MOST_NEW_CATEGORIES = 20_000;

  /** The file has passed its check, and its products are written up to this id. */
  record Written(ImportSummary summary, @Nullable String upTo) {}

  @Override
  public String name() {
    return "product-import";
  }

  @Override
  public Class<CsvOptions> inputType() {
    return CsvOptions.class;
  }

  @Override
  public Class<ImportSummary> resultType() {
    return ImportSummary.class;
  }

  ImportPreview preview(FileSource source, CsvOptions options) {
    ProductEdit.Surroundings around = surroundings(options);
    try (ProductFile file =
        new ProductFile(CsvSheet.open(source, ProductFile.LAYOUT, options), around, () -> {})) {
      RowProblems problems = new RowProblems();
      return check(file, file.load(problems), around, problems);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public ImportSummary run(CsvOptions options, JobRun run) {
    ProductEdit.Surroundings around = surroundings(options);
    AtomicLong done = new AtomicLong();
    AtomicLong total = new AtomicLong();
    try (ProductFile file =
        new ProductFile(
            CsvSheet.open(run.file(), ProductFile.LAYOUT, options),
            around,
            () -> run.progress(done.get(), total.get()))) {
      RowProblems problems = new RowProblems();
      long rows = file.load(problems);
      Written before = run.resumed(Written.class).orElse(null);
      ImportSummary summary =
          before == null ? check(file, rows, around, problems).summary() : before.summary();
      String upTo = before == null ? null : before.upTo();
      run.checkpoint(new Written(summary, upTo));
      total.set(summary.products());
      Map<String, ProductEdit> batch = new LinkedHashMap<>();
      file.forEach(
          problems,
          (id, edit) -> {
            done.incrementAndGet();
            if (upTo == null || id.compareTo(upTo) > 0) {
              batch.put(id, edit);
            }
            if (batch.size() == PRODUCTS_A_WRITE) {
              write(batch, run.author());
              run.checkpoint(new Written(summary, id));
            }
          });
      write(batch, run.author());
      problems.throwIfAny();
      return summary;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private ProductEdit.Surroundings surroundings(CsvOptions options) {
    registry.catchUp();
    return new ProductEdit.Surroundings(
        catalogue.articles(),
        catalogue.products().snapshot(),
        options.currencyIn(shop),
        binder,
        shop);
  }

  /** The rules come first, so that no quote sees a regular price without its sale. */
  private void write(Map<String, ProductEdit> batch, String author) {
    ImportedPromotions rules = new ImportedPromotions(promotions, author);
    Map<String, Category> categories = new HashMap<>();
    for (ProductEdit edit : batch.values()) {
      edit.saleRules().forEach(rules::rule);
      categories.putAll(edit.categories());
    }
    rules.flush();
    categories.keySet().removeIf(catalogue.categories().snapshot()::containsKey);
    for (List<String> ids : Batches.of(List.copyOf(categories.keySet()), PRODUCTS_A_WRITE)) {
      catalogue
          .categories()
          .editAll(
              ids,
              (id, present) -> Objects.requireNonNullElse(present, categories.get(id)),
              author);
    }
    catalogue
        .products()
        .editAll(
            batch.keySet(),
            (id, present) -> written(Objects.requireNonNull(batch.get(id)), present),
            author);
    batch.clear();
  }

  private ImportPreview check(
      ProductFile file, long rows, ProductEdit.Surroundings around, RowProblems problems)
      throws IOException {
    Kind<Product> kind = catalogue.products().kind();
    AtomicLong growth = new AtomicLong();
    Map<Change, Long> counts = new EnumMap<>(Change.class);
    TreeMap<Long, ImportPreview.Entry> first = new TreeMap<>();
    Map<String, Category> categories = new HashMap<>();
    Map<String, Long> rowOfCategory = new HashMap<>();
    ImportedPromotions rules = new ImportedPromotions(promotions, null);
    file.forEach(
        problems,
        (id, edit) -> {
          Product before = around.product(id);
          Product after = problems.attempt(() -> merged(edit, before));
          if (after != null) {
            Change change = Change.of(before, after);
            counts.merge(change, 1L, Long::sum);
            growth.addAndGet(
                kind.weight(after) - kind.weight(before) + weighNew(edit.categories(), categories));
            edit.categories().keySet().stream()
                .filter(categories::containsKey)
                .forEach(added -> rowOfCategory.merge(added, edit.firstRow(), Math::min));
            edit.saleRules().forEach(rules::rule);
            first.put(edit.firstRow(), new ImportPreview.Entry(id, after, change, edit.sales()));
            if (first.size() > ImportPreview.MOST_SHOWN) {
              first.pollLastEntry();
            }
          }
        });
    checkPlaces(categories, rowOfCategory, problems);
    problems.throwIfAny();
    registry.capacity().requireRoomFor(growth.get());
    return new ImportPreview(
        new ImportSummary(
            rows,
            counts.getOrDefault(Change.CREATED, 0L),
            counts.getOrDefault(Change.UPDATED, 0L),
            counts.getOrDefault(Change.UNCHANGED, 0L),
            file.report(),
            categories.size(),
            rules.flush()),
        List.copyOf(first.values()));
  }

  /** A short path can still hang under a stored category that lies deep. */
  private void checkPlaces(
      Map<String, Category> added, Map<String, Long> rows, RowProblems problems) {
    CategoryTree tree = catalogue.tree();
    added.forEach(
        (id, category) -> {
          Problem fault = tree.faultOfPlacing(id, category.parentId(), added);
          if (fault != null) {
            problems.add(
                RowProblem.ofCell(
                    Objects.requireNonNull(rows.get(id)),
                    ProductColumns.CATEGORY_PATHS.name(),
                    id,
                    FileMessage.from(fault)));
          }
        });
  }

  private long weighNew(Map<String, Category> categories, Map<String, Category> counted) {
    if (counted.size() > MOST_NEW_CATEGORIES) {
      throw FileMessage.of("TOO_MANY_CATEGORIES", "A file may bring at most 20,000 new categories")
          .tooLarge();
    }
    long weight = 0;
    for (Map.Entry<String, Category> category : categories.entrySet()) {
      if (!catalogue.categories().snapshot().containsKey(category.getKey())
          && counted.putIfAbsent(category.getKey(), category.getValue()) == null) {
        weight += catalogue.categories().kind().weight(category.getValue());
      }
    }
    return weight;
  }

  /** The result passes the very checks that a PUT of it would. */
  private Product merged(ProductEdit edit, @Nullable Product present) {
    try {
      return binder.bind(Json.tree(edit.over(present)), Product.class);
    } catch (InvalidInput invalid) {
      FieldProblem problem = invalid.problems().get(0);
      throw new BadRow(
          RowProblem.ofCell(
              edit.firstRow(), problem.field(), "", FileMessage.from(problem.withoutField())));
    }
  }

  /** Only an edit of the same product since the check can make this fail. */
  private Product written(ProductEdit edit, @Nullable Product present) {
    try {
      return merged(edit, present);
    } catch (BadRow bad) {
      throw bad.problem().refusal();
    }
  }
}
