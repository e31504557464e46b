package dev.mizan.csv.reading;

import static dev.mizan.csv.reading.Sheets.DAY;
import static dev.mizan.csv.reading.Sheets.PRICE;
import static dev.mizan.csv.reading.Sheets.open;
import static dev.mizan.csv.reading.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.csv.reading.CsvOptions.DateOrder;
import dev.mizan.csv.reading.CsvOptions.Decimal;
import dev.mizan.web.api.ApiError;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  private static String file(String heading, String... cells) {
    return "name;"
        + heading
        + "\n"
        + Stream.of(cells).map(cell -> "x;" + cell + "\n").collect(Collectors.joining());
  }

  private static List<String> amounts(CsvSheet sheet, String currency) {
    return read(sheet, row -> row.amount(PRICE, Currency.getInstance(currency)).toPlainString());
  }

  private static List<String> shekels(String... cells) {
    return amounts(open(file("unitPrice", cells)), "ILS");
  }

  private static List<Integer> counts(String... cells) {
    return read(open(file("unitPrice", cells)), row -> row.count(PRICE).intValueExact());
  }

  private static List<String> instants(CsvOptions options, String... cells) {
    return read(
        open(file("day", cells), options),
        row -> row.instant(DAY, ZoneOffset.ofHours(2)).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "12.50|12.5",
        "12,50|12.5",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,5|1234.5",
        "1\u00a0234|1234",
        "1'234.50|1234.5",
        "1,234,567|1234567",
        "1,23,456.5|123456.5",
        "0,125|0.125",
        "1234,567|1234.567",
        ".5|0.5",
        "100|100",
        "0|0",
        "١٢٫٥|12.5",
        "١٬٢٣٤|1234",
        "۱۲|12",
        "１２．５|12.5",
        "₪12.50|12.5",
        "12,50 ₪|12.5",
        "\u200f12.50\u00a0\u200f₪|12.5",
        "12 ש\"ח|12",
        "ILS 12|12",
        "12 nis|12",
        "2.050e+01|20.5",
        "1.234E+03|1234",
        "-3|-3",
        "−3|-3",
        "(3)|-3",
        "3-|-3",
        "-₪3|-3",
        "'-3|-3"
      })
  void anAmountIsReadAsPeopleWriteIt(String cell, String value) {
    assertThat(shekels(cell)).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "#N/A",
        "about 12",
        "12 kg",
        "$12",
        "1,2,3",
        "12,34.5",
        "1.2.3",
        "1 2",
        "--1",
        "10-12",
        "5²",
        "1½",
        "12%",
        "1e999",
        "1,234.567.8"
      })
  void whatIsNoAmountNamesItsRowAndColumn(String cell) {
    assertThatThrownBy(() -> shekels("1", cell))
        .isInstanceOf(BadRow.class)
        .hasMessageContaining("row 3, column unitPrice: \"" + cell + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"GBP|£2.5", "EUR|2,5 €", "USD|$2.5", "CAD|$2.5", "YER|٢٫٥ ر.ي.", "SAR|2.5 ر.س"})
  void aSignMustBeOfTheRowsCurrency(String currency, String cell) {
    assertThat(amounts(open(file("unitPrice", cell)), currency)).containsExactly("2.5");
    assertThatThrownBy(() -> shekels(cell)).hasMessageContaining("parameter currency");
  }

  @Test
  void aLoneThousandsMarkStopsTheFileUntilTheParameterSettlesIt() {
    assertThatThrownBy(() -> shekels("20", "1,234"))
        .isInstanceOf(ApiError.class)
        .hasMessageContainingAll(
            "row 3",
            "\"1,234\"",
            "1234 with the parameter decimal=point",
            "1.234 with decimal=comma");
    CsvOptions comma = new CsvOptions(null, Decimal.COMMA, null, null, true, null, null, null);
    assertThat(amounts(open(file("unitPrice", "1,234", "1.234"), comma), "KWD"))
        .containsExactly("1.234", "1234");
    assertThatThrownBy(() -> amounts(open(file("unitPrice", "1.5"), comma), "KWD"))
        .isInstanceOf(BadRow.class);
  }

  @Test
  void theRestOfTheFileSettlesAMarkOnlyIfItAgreesWithItself() {
    assertThat(shekels("1,234", "2.5")).containsExactly("1234", "2.5");
    assertThat(shekels("1.234", "2,5")).containsExactly("1234", "2.5");
    assertThatThrownBy(() -> shekels("1,234", "2.5", "2,5")).isInstanceOf(ApiError.class);
  }

  @Test
  void dinarsHaveThreeDecimalsAfterAPointInACommaSeparatedFile() {
    assertThat(amounts(open("name,unitPrice\nx,1.234"), "KWD")).containsExactly("1.234");
    assertThatThrownBy(() -> amounts(open("name,unitPrice\nx,1.500"), "ILS"))
        .isInstanceOf(ApiError.class);
  }

  @Test
  void aPercentageIsItsFraction() {
    assertThat(
            read(
                open(file("unitPrice", "18%", "17,5 %", "0.18")),
                row -> row.fraction(PRICE).toPlainString()))
        .containsExactly("0.18", "0.175", "0.18");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31 14:05:00",
        "2024-01-31T14:05",
        "2024-01-31T12:05:00.000Z",
        "2024-01-31 15:05:00+03:00",
        "2024/01/31 14:05",
        "31/01/2024 14:05",
        "1/31/2024 2:05 PM",
        "1/31/24 14:05",
        "31.01.2024 14:05:00",
        "31 Jan 2024 14:05",
        "31-Jan-24 14:05",
        "January 31, 2024, 2:05 pm",
        "45322.586806",
        "٣١/٠١/٢٠٢٤ ١٤:٠٥"
      })
  void aDateIsReadAsPeopleWriteIt(String cell) {
    assertThat(instants(CsvOptions.NONE, cell)).containsExactly("2024-01-31T12:05:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "soon",
        "2024-02-30",
        "13/13/2024",
        "2024-01-31 25:00",
        "12",
        "31 Foo 2024",
        "1/2/3"
      })
  void whatIsNoDateIsABadRow(String cell) {
    assertThatThrownBy(() -> instants(CsvOptions.NONE, cell)).isInstanceOf(BadRow.class);
  }

  @Test
  void theOrderOfDayAndMonthComesFromTheFileOrTheParameter() {
    assertThatThrownBy(() -> instants(CsvOptions.NONE, "01/02/2024 02:00"))
        .isInstanceOf(ApiError.class)
        .hasMessageContainingAll("row 2", "01/02/2024", "dateOrder=dmy");
    assertThat(instants(CsvOptions.NONE, "01/02/2024 02:00", "13/02/2024"))
        .startsWith("2024-02-01T00:00:00Z");
    assertThat(
            instants(
                new CsvOptions(null, null, DateOrder.MONTH_FIRST, null, true, null, null, null),
                "01/02/2024 02:00"))
        .containsExactly("2024-01-02T00:00:00Z");
  }

  @Test
  void aCountHasThousandsWhereAnotherShowsThatItsColumnHasNoDecimals() {
    assertThat(counts("12,500", "40", "1,000")).containsExactly(12_500, 40, 1_000);
    assertThat(counts("12.500", "40")).containsExactly(12_500, 40);
    assertThat(counts("520.000", "1200.000")).containsExactly(520, 1_200);
    assertThatThrownBy(() -> counts("520.000", "40.000")).hasMessageContaining("ambiguous");
  }
}
