package dev.mizan.pricing.productfile;

import static dev.mizan.csv.reading.CellKind.ADDRESS;
import static dev.mizan.csv.reading.CellKind.DATE;
import static dev.mizan.csv.reading.CellKind.DECIMAL;
import static dev.mizan.csv.reading.CellKind.EMPTY;
import static dev.mizan.csv.reading.CellKind.FLAG;
import static dev.mizan.csv.reading.CellKind.TEXT;
import static dev.mizan.csv.reading.CellKind.WHOLE;
import static dev.mizan.pricing.productfile.ProductColumns.BRAND_ID;
import static dev.mizan.pricing.productfile.ProductColumns.CATEGORY_PATHS;
import static dev.mizan.pricing.productfile.ProductColumns.MAX_QUANTITY;
import static dev.mizan.pricing.productfile.ProductColumns.PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.PRODUCT_ID;
import static dev.mizan.pricing.productfile.ProductColumns.PUBLISHED;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_END;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_PRICE;
import static dev.mizan.pricing.productfile.ProductColumns.SALE_START;
import static dev.mizan.pricing.productfile.ProductColumns.SKU;
import static dev.mizan.pricing.productfile.ProductColumns.TAX_CLASS;
import static dev.mizan.pricing.productfile.ProductColumns.TITLE;
import static dev.mizan.pricing.productfile.ProductColumns.VISIBILITY;

import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.writing.CsvColumn;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the columns of a WooCommerce export whose headings are in another language. A merchant
 * chooses which columns to export, but their order and their values are the same everywhere:
 *
 * <p>ID, type, SKU, GTIN, name, published, featured, visibility, two descriptions, the sale's start
 * and end, tax status and class, stock, sold individually, weight and three sizes, reviews, note,
 * sale price, regular price, categories, tags, images, parent, position, brands, attributes.
 */
final class TranslatedWooCommerce {
  static final CsvLayout.Recogniser RECOGNISER =
      new CsvLayout.Recogniser() {
        @Override
        public boolean knows(List<String> cells) {
          return cells.size() > 2 && cells.stream().limit(2).anyMatch(TYPES.asMatchPredicate());
        }

        @Override
        public Map<CsvColumn, Integer> columns(
            List<String> headings, Consumer<Consumer<List<String>>> rows) {
          TranslatedWooCommerce table = new TranslatedWooCommerce(headings);
          rows.accept(table::add);
          return table.columns();
        }
      };

  private static final Pattern TYPES =
      Pattern.compile("(?i)(?:simple|variable|variation|grouped|external)(?:, ?\\w+){0,2}");
  private static final Pattern VISIBILITIES = Pattern.compile("visible|catalog|search|hidden");
  private static final Pattern TAX_STATUSES = Pattern.compile("taxable|shipping|none");
  private static final Pattern TAX_CLASSES = Pattern.compile("parent|(?:reduced|zero)-rate");
  private static final Pattern SLUG = Pattern.compile("\\S+");
  private static final Pattern CODE = Pattern.compile("\\S*[\\d_-]\\S*");
  private static final Pattern MEASURE = Pattern.compile(".*[(（].*[)）]");
  private static final Pattern META = Pattern.compile(".*[:：].*");
  private static final Pattern BARCODE = Pattern.compile(".*\\b(?:gtin|ean|isbn)\\b.*");
  private static final Pattern SKUS =
      Pattern.compile("sku|ugs|ref|artikelnummer|артикул|מק.?ט|.*\\bsku\\b.*");
  private static final Pattern BRANDS =
      Pattern.compile(
          "marques?|marcas?|marken?|marchi|merken|marki|markalar|бренды?|מותגים|العلامات التجارية");

  /** Values alone do not tell a price from a count of stock. */
  private static final Pattern PRICES =
      Pattern.compile(
          "(?U).*(?:pri(?:ce|x|s|js)|tarif|pre(?:cio|ço|zzo|is|ț|ţ|u\\b)|\\bcena|cijena|\\bár\\b|hinta?\\b|kaina"
              + "|fiyat|harga|\\bgiá\\b|цена|ціна|τιμή|سعر|قیمت|מחיר|ราคา|价|價|価格|가격).*");

  private static final Pattern REDUCED =
      Pattern.compile(
          "(?U).*(?:\\bsale\\b|promo|angebot|aktion|rebaj|ofert|offert|scont|sold[eé]|réduit|redus|actie|aanbieding|\\brea|tilbud"
              + "|alennus|ak[cč]|zlev|ndirim|obral|diskon|khuyến|акци|акці|скид|распрод|розпрод|προσφορ"
              + "|מבצע|تخفيض|مخفض|خصم|عرض|促销|促銷|特价|特價|セール|할인).*");
  private static final Pattern SOLD_INDIVIDUALLY =
      Pattern.compile(
          ".*(?:individu|einzeln|singolar|afzonderlijk|pojedyn|индивидуал|індивідуал|поштучно"
              + "|בנפרד|בודד|יחיד|فردي|منفرد|单独|單獨|個別|개별).*");

  /** After it come the tax class, in stock, stock, low stock and back orders. */
  private static final int TAX_STATUS_TO_SOLD_INDIVIDUALLY = 6;

  /** From the weight to the regular price, where no column is left out. */
  private static final int WEIGHT_TO_PRICE = 7;

  private static final int MOST_COLUMNS = 500;
  private static final int MOST_PARENTS = 10_000;

  private final List<String> headings;
  private final List<ColumnValues> values;

  /** Counted apart, since only a variation has a parent. */
  private final long[] filledInVariations;

  /** Those of the first variable products, which lie before their names. */
  private final Set<String> parentSkus = new HashSet<>();

  private final Map<CsvColumn, Integer> found = new LinkedHashMap<>();
  private final long[] types = new long[2];

  /** The rows that have a regular price in any shop that sells them. */
  private long sold;

  private TranslatedWooCommerce(List<String> headings) {
    this.headings =
        headings.stream().limit(MOST_COLUMNS).map(text -> text.toLowerCase(Locale.ROOT)).toList();
    values = Stream.generate(ColumnValues::new).limit(this.headings.size()).toList();
    filledInVariations = new long[this.headings.size()];
  }

  private void add(List<String> cells) {
    String type = "";
    for (int i = 0; i < headings.size(); i++) {
      String cell = i < cells.size() ? cells.get(i) : "";
      values.get(i).add(cell);
      filledInVariations[i] += type.startsWith("variation") && !cell.isEmpty() ? 1 : 0;
      if (i < types.length && TYPES.matcher(cell).matches()) {
        types[i]++;
        type = cell.toLowerCase(Locale.ROOT);
        if (type.startsWith("variable")
            && i + 1 < cells.size()
            && parentSkus.size() < MOST_PARENTS) {
          parentSkus.add(cells.get(i + 1).toLowerCase(Locale.ROOT));
        }
      }
    }
    sold += type.startsWith("simple") || type.startsWith("variation") ? 1 : 0;
  }

  private Map<CsvColumn, Integer> columns() {
    int type = types[0] > types[1] ? 0 : 1;
    if (types[type] == 0 || (type == 1 && values.get(0).isMostly(TEXT))) {
      return Map.of();
    }
    put(PRODUCT_ID, type - 1);
    put(WooCommerceProducts.TYPE, type);
    int name = findName(type + 1);
    int size = headings.size();
    put(PUBLISHED, holds(name + 1, i -> values.get(i).isMostly(FLAG)));
    int weight = first(name + 1, size - 1, i -> is(i, MEASURE) && is(i + 1, MEASURE));
    int price = findPrices(name + 1, weight);
    int beforePrices = price < 0 ? size : price;
    put(VISIBILITY, first(name + 1, beforePrices, i -> values.get(i).allMatch(VISIBILITIES)));
    findTaxAndDates(name + 1, beforePrices);
    put(MAX_QUANTITY, findSoldIndividually(name, weight, price));
    int after = Math.max(name, price) + 1;
    put(WooCommerceProducts.OF, first(after, size, this::namesParents));
    put(BRAND_ID, first(after, size, i -> is(i, BRANDS)));
    findAttributes(after);
    put(
        CATEGORY_PATHS,
        holds(after, i -> price >= 0 && values.get(i).isMostly(TEXT) && !is(i, META)));
    return found;
  }

  /** By its heading, or else as the flag before the sizes where no column near it is left out. */
  private int findSoldIndividually(int name, int weight, int price) {
    int headed =
        first(
            name + 1, headings.size(), i -> is(i, SOLD_INDIVIDUALLY) && !is(i, META) && isAFlag(i));
    if (headed >= 0) {
      return headed;
    }
    Integer status = found.get(WooCommerceProducts.TAX_STATUS);
    boolean placed =
        (price >= 0 && price == weight + WEIGHT_TO_PRICE)
            || (status != null && weight - 1 == status + TAX_STATUS_TO_SOLD_INDIVIDUALLY);
    // Beside it stand the flag for back orders and the low stock, which is no flag.
    return holds(
        weight - 1,
        i -> placed && i > name + 2 && isAFlag(i) && values.get(i - 1).count(EMPTY, WHOLE) == 0);
  }

  private int findName(int from) {
    boolean hasSku =
        from + 1 < headings.size()
            && !is(from, BARCODE)
            && (is(from, SKUS)
                || is(from + 1, BARCODE)
                || values.get(from).count(EMPTY) > values.get(from + 1).count(EMPTY)
                || values.get(from).allMatch(CODE)
                || (values.get(from + 1).isMostly(TEXT) && holds(from + 2, this::isAFlag) >= 0));
    put(SKU, hasSku ? from : -1);
    int name = first(hasSku ? from + 1 : from, headings.size(), i -> !is(i, BARCODE));
    put(TITLE, holds(name, i -> !values.get(i).isEmpty() && !isAFlag(i)));
    return Math.max(name, from);
  }

  /** Returns the regular price's position, which follows the sale price's. Negative in a doubt. */
  private int findPrices(int from, int weight) {
    IntPredicate plain = i -> !is(i, META) && !is(i, BARCODE);
    IntPredicate numeric =
        i -> i < headings.size() && plain.test(i) && values.get(i).isMostly(FLAG, WHOLE, DECIMAL);
    IntPredicate amount = i -> numeric.test(i) && values.get(i).count(WHOLE, DECIMAL) > 0;
    IntPredicate priced = i -> amount.test(i) && is(i, PRICES);
    IntPredicate fractional =
        i -> numeric.test(i) && !is(i, MEASURE) && values.get(i).count(DECIMAL) > 0;
    int size = headings.size();
    boolean whole =
        weight >= 0
            && holds(weight + WEIGHT_TO_PRICE, numeric) >= 0
            && is(weight + 3, MEASURE)
            && isAFlag(weight + 4)
            && !numeric.test(weight + WEIGHT_TO_PRICE + 1);
    IntPredicate likely = first(from, size, priced) >= 0 ? priced : fractional;
    int price =
        whole && (first(from, size, priced) < 0 || is(weight + WEIGHT_TO_PRICE, PRICES))
            ? weight + WEIGHT_TO_PRICE
            : first(from, size, i -> likely.test(i) && !likely.test(i + 1));
    // A price column whose cells are mistyped is still one, and its rows are then refused.
    IntPredicate headedPrice =
        i ->
            plain.test(i)
                && is(i, PRICES)
                && !values.get(i).isMostly(DATE)
                && !(isAFlag(i) && values.get(i).count(EMPTY) == 0 && i < price);
    if (price < 0) {
      return -1;
    } else if (headedPrice.test(price + 1)
        && (is(price, REDUCED) || values.get(price + 1).filled() >= values.get(price).filled())) {
      put(SALE_PRICE, price);
      put(PRICE, price + 1);
      return price + 1;
    } else if (is(price, REDUCED)) {
      put(SALE_PRICE, price);
      return -1;
    } else if (amount.test(price + 1) && values.get(price + 1).count(FLAG) == 0) {
      return -1;
    }
    int sale = price - 1;
    if (sale >= from
        && ((whole && price == weight + WEIGHT_TO_PRICE)
            || headedPrice.test(sale)
            || (!is(price, PRICES) && fractional.test(sale)))) {
      put(SALE_PRICE, sale);
    } else if (2 * values.get(price).filled() < sold) {
      // An only price that most products lack is likelier the sale's.
      return -1;
    }
    put(PRICE, price);
    return price;
  }

  private void findTaxAndDates(int from, int to) {
    int status = first(from, to, i -> values.get(i).allMatch(TAX_STATUSES));
    put(WooCommerceProducts.TAX_STATUS, status);
    put(
        TAX_CLASS,
        status < 0
            ? first(
                from,
                to,
                i -> values.get(i).samples().stream().anyMatch(TAX_CLASSES.asMatchPredicate()))
            : holds(status + 1, i -> values.get(i).isMostly(TEXT) && values.get(i).allMatch(SLUG)));
    IntPredicate dated = i -> values.get(i).isMostly(DATE);
    // Where a spreadsheet has been at it, a date is a count of days.
    IntPredicate fits =
        i -> values.get(i).isEmpty() || values.get(i).isMostly(DATE, WHOLE, DECIMAL);
    int date = first(from, to, dated);
    int end;
    if (status - 2 >= from
        && fits.test(status - 2)
        && fits.test(status - 1)
        && !endsADay(status - 2)) {
      end = status - 1;
    } else if (date >= 0
        && !endsADay(date)
        && date + 1 < to
        && (dated.test(date + 1) || beginsADay(date))) {
      end = date + 1;
    } else {
      put(SALE_END, date);
      return;
    }
    put(SALE_START, end - 1);
    put(SALE_END, holds(end, fits));
  }

  /** An attribute's columns share a number, and its values follow its name. So do a download's. */
  private void findAttributes(int from) {
    Iterator<CsvColumn> columns = WooCommerceProducts.VALUES.iterator();
    Set<String> seen = new HashSet<>();
    for (int start = from; start < headings.size() && columns.hasNext(); ) {
      String number = numberOf(start);
      int next = first(start, headings.size(), i -> !numberOf(i).equals(number));
      int end = next < 0 ? headings.size() : next;
      if (!number.isEmpty()
          && first(start, end, i -> filledInVariations[i] > 0) >= 0
          && first(start, end, i -> values.get(i).isMostly(ADDRESS)) < 0
          && seen.add(number)) {
        put(columns.next(), Math.min(start + 1, end - 1));
      }
      start = end;
    }
  }

  private String numberOf(int column) {
    return is(column, META) ? "" : headings.get(column).replaceAll("\\P{Nd}", "");
  }

  private boolean namesParents(int column) {
    return filledInVariations[column] == values.get(column).filled()
        && values.get(column).samples().stream()
            .anyMatch(cell -> cell.startsWith("id:") || parentSkus.contains(cell));
  }

  private boolean isAFlag(int column) {
    return !values.get(column).isEmpty()
        && values.get(column).count(FLAG) == values.get(column).filled();
  }

  private boolean endsADay(int column) {
    return values.get(column).samples().stream().anyMatch(cell -> cell.contains("23:59"));
  }

  /** Or has an empty column after it, where the sale's end would stand. */
  private boolean beginsADay(int column) {
    return values.get(column + 1).isEmpty()
        && (!values.get(column - 1).isEmpty()
            || values.get(column).samples().stream().anyMatch(cell -> cell.contains("0:00")));
  }

  private boolean is(int column, Pattern heading) {
    return column < headings.size() && heading.matcher(headings.get(column)).matches();
  }

  /** The column if it passes, and otherwise a negative number. */
  private int holds(int column, IntPredicate test) {
    return column >= 0 && column < headings.size() && test.test(column) ? column : -1;
  }

  private static int first(int from, int to, IntPredicate test) {
    return IntStream.range(from, to).filter(test).findFirst().orElse(-1);
  }

  private void put(CsvColumn column, int position) {
    if (position >= 0 && !found.containsValue(position)) {
      found.put(column, position);
    }
  }
}
