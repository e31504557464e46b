package dev.mizan.coupon.couponfile;

import dev.mizan.csv.writing.CsvColumn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A coupon's type, by the keys and the labels that files have for it. */
enum TypeLabel {
  PERCENT(
      "percent",
      "percentage",
      "Percent off",
      "percent_product",
      "Percentage discount",
      "Cart percent discount",
      "Product percent discount",
      "Remise en pourcentage",
      "Prozentualer Rabatt",
      "Descuento en porcentaje"),
  FIXED(
      "fixed",
      "amount",
      "Fixed amount",
      "Amount off",
      "fixed_cart",
      "Fixed cart discount",
      "Fixed basket discount",
      "Cart Discount",
      "Remise panier fixe",
      "Fester Warenkorbrabatt",
      "Descuento fijo en el carrito"),
  /** An amount off each item, which no coupon here gives. */
  FIXED_EACH(
      "fixed",
      "fixed_product",
      "Fixed product discount",
      "Product Discount",
      "Remise produit fixe",
      "Fester Produktrabatt",
      "Descuento fijo de producto"),
  UNLOCK("unlock"),
  FREE_SHIPPING("unlock", "Free shipping");

  private final String stored;

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
  private final List<String> spellings;

  TypeLabel(String stored, String... labels) {
    this.stored = stored;
    spellings =
        Stream.concat(Stream.of(stored), Stream.of(labels)).map(CsvColumn::spelling).toList();
  }

  static Optional<TypeLabel> of(String cell) {
    String spelling = CsvColumn.spelling(cell.replace("%", "percent"));
    return Stream.of(values()).filter(type -> type.spellings.contains(spelling)).findFirst();
  }

  /** The coupon's {@code type}. */
  String stored() {
    return stored;
  }
}
