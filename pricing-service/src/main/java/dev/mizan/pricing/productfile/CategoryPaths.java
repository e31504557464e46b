package dev.mizan.pricing.productfile;

import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.engine.input.ShopIds;
import dev.mizan.pricing.catalogue.Category;
import dev.mizan.pricing.catalogue.CategoryTree;
import dev.mizan.pricing.catalogue.Product;
import dev.mizan.web.json.Json;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Categories as other systems write them: {@code Clothing > Shirts}. The whole path is the id,
 * since two shelves may share a name.
 */
final class CategoryPaths {
  private CategoryPaths() {}

  /** Parts a cell at its commas, but for those behind a backslash. */
  static List<String> listed(String cell) {
    return Pattern.compile("(?<!\\\\),")
        .splitAsStream(cell + " ")
        .map(path -> path.replace("\\,", ",").strip())
        .toList();
  }

  static CsvRow in(CsvRow row, List<String> paths) {
    List<String> named = paths.stream().filter(path -> !path.isEmpty()).toList();
    return row.mentions(CATEGORY_PATHS)
        ? row.with(CATEGORY_PATHS, named.isEmpty() ? "" : Json.write(named))
        : row;
  }

  /**
   * The ids of a row's categories, without those that lie on the way to another. Every category on
   * the way is put in {@code tree}.
   */
  static @Nullable List<String> read(CsvRow row, Map<String, Category> tree) {
    Set<String> leaves = new LinkedHashSet<>();
    Set<String> above = new HashSet<>();
    for (String path : Objects.requireNonNullElse(row.texts(CATEGORY_PATHS), List.<String>of())) {
      List<String> names =
          Stream.of(path.split(">"))
              .map(name -> CsvRow.clean(name).replace("&amp;", "&"))
              .filter(name -> !name.isEmpty())
              .toList();
      if (names.size() > CategoryTree.MAX_DEPTH
          || names.stream().anyMatch(name -> name.length() > Product.MAX_TITLE)) {
        throw row.bad(
            CATEGORY_PATHS, FileMessage.of("CATEGORY_TOO_LONG", "is too long for a category"));
      }
      String parent = null;
      for (int depth = 1; depth <= names.size(); depth++) {
        String joined = String.join(" > ", names.subList(0, depth));
        String id = row.checked(CATEGORY_PATHS, () -> ShopIds.check(RowIds.fitted(joined)));
        tree.putIfAbsent(id, new Category(names.get(depth - 1), null, null, parent));
        (depth == names.size() ? leaves : above).add(id);
        parent = id;
      }
    }
    leaves.removeAll(above);
    return leaves.isEmpty() ? null : List.copyOf(leaves);
  }
}
