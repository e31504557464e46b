package dev.mizan.csv.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.testkit.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final Currency DINARS = Currency.getInstance("KWD");

  private static <T> List<T> read(byte[] file, CsvOptions options, Function<CsvRow, T> cell)
      throws IOException {
    try (Upload upload = Upload.of(new ByteArrayInputStream(file), Sheets.LAYOUT, options)) {
      return Sheets.read(upload.sheet(Sheets.LAYOUT), cell);
    }
  }

  private static byte[] cell(String heading, Consumer<Worksheet> fillB2) {
    return Workbooks.of(
        book -> {
          Worksheet sheet = book.newWorksheet("Data");
          Workbooks.fill(sheet, "name," + heading + "\nMug");
          fillB2.accept(sheet);
        });
  }

  private static byte[] number(String heading, String value, String format) {
    return cell(
        heading,
        sheet -> {
          sheet.value(1, 1, new BigDecimal(value));
          sheet.style(1, 1).format(format).set();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234|General|1.234",
        "24.899999999999999|0.00|24.9",
        "1249.5|#,##0.00|1249.5",
        "5|[$KWD] 0.000|5",
        "5|[Red]0.0\" \"|5"
      })
  void aNumberIsItselfWhateverTheDecimalMarkIsSaidToBe(String stored, String format, String read)
      throws IOException {
    CsvOptions comma =
        new CsvOptions(null, CsvOptions.Decimal.COMMA, null, null, true, null, null, null);
    assertThat(
            read(
                number("unitPrice", stored, format),
                comma,
                row -> row.amount(Sheets.PRICE, DINARS)))
        .containsExactly(new BigDecimal(read));
  }

  @Test
  void aFormatThatNamesAnotherCurrencyIsRefused() {
    assertThatThrownBy(
            () ->
                read(
                    number("unitPrice", "5", "[$€-407]0.00"),
                    CsvOptions.NONE,
                    row -> row.amount(Sheets.PRICE, DINARS)))
        .hasMessageContaining("not an amount in KWD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "123|00000|00123",
        "850064060010|General|850064060010",
        "0.2|0%|20%",
        "45323|dd/mm/yyyy|2024-02-01",
        "45323.5|m/d/yy h:mm|2024-02-01 12:00:00",
        "12345678901234567|General|1.23456789012346E+16"
      })
  void aCellReadsAsItIsShown(String stored, String format, String read) throws IOException {
    assertThat(read(number("day", stored, format), CsvOptions.NONE, row -> row.text(Sheets.DAY)))
        .containsExactly(read);
  }

  @Test
  void aFormulaThatWasNeverWorkedOutIsNoEmptyCell() {
    assertThatThrownBy(
            () ->
                read(
                    cell("unitPrice", sheet -> sheet.formula(1, 1, "C2*2")),
                    CsvOptions.NONE,
                    row -> row.decimal(Sheets.PRICE)))
        .hasMessageContaining("is not a number");
  }

  @Test
  void theSheetWithTheTableIsFoundAndRowsKeepTheirNumbers() throws IOException {
    byte[] file =
        Workbooks.of(
            book -> {
              Workbooks.fill(book.newWorksheet("Read me"), "Prices for May");
              Workbooks.fill(book.newWorksheet("May"), "Our prices\n\nname\nMug\n\n\nCup");
            });
    assertThat(read(file, CsvOptions.NONE, CsvRow::number)).containsExactly(4L, 7L);
  }

  @Test
  void ofTwoSuchSheetsOneMustBeNamed() throws IOException {
    byte[] file =
        Workbooks.of(
            book ->
                List.of("May", "June")
                    .forEach(month -> Workbooks.fill(book.newWorksheet(month), "name\n" + month)));
    assertThatThrownBy(() -> read(file, CsvOptions.NONE, CsvRow::number))
        .hasMessageContaining("both May and June");
    assertThat(read(file, CsvOptions.NONE.onSheet("june"), row -> row.text(Sheets.NAME)))
        .containsExactly("June");
    assertThatThrownBy(() -> read(file, CsvOptions.NONE.onSheet("July"), CsvRow::number))
        .hasMessageContaining("one of May, June");
  }

  /** With cell B2 as other programs write it. Style 1 is a date's. */
  private static byte[] written(String heading, String cell, boolean from1904) {
    return Workbooks.edited(
        Workbooks.edited(
            number(heading, "1", "yyyy-mm-dd"),
            "xl/worksheets/sheet1.xml",
            xml -> xml.replaceFirst("<c r=\"B2\".*?</c>", "<c r='B2' " + cell + "</c>")),
        "xl/workbook.xml",
        xml -> xml.replaceFirst("<workbookPr[^>]*>", "<workbookPr date1904='" + from1904 + "'/>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s='1'><v>43861</v>|true|2024-02-01",
        "s='1'><f>C2+30</f><v>43861</v>|true|2024-02-01",
        "s='1'><f>C2+30</f><v>45323</v>|false|2024-02-01",
        "t='n'><f>C2+30</f><v>43861</v>|true|2024-02-01",
        "s='1' t='d'><v>2024-02-01T00:00:00</v>|false|2024-02-01",
        "t='d'><v>2024-02-01T14:05:00.000Z</v>|true|2024-02-01 14:05:00",
        "s='1'><v>9000</v>|false|1924-08-21",
        "t='inlineStr'><is><r><t>a </t></r><r><t>b</t></r><rPh><t>c</t></rPh></is>|false|a b",
        "t='b'><v>1</v>|false|true",
        "t='str'><f>C2</f><v></v>|false|"
      })
  void aCellIsReadHoweverItIsWritten(String cell, boolean from1904, String read)
      throws IOException {
    assertThat(read(written("day", cell, from1904), CsvOptions.NONE, row -> row.text(Sheets.DAY)))
        .containsExactly(read);
  }

  @ParameterizedTest
  @CsvSource({
    "s='1',20.3,false",
    "s='1',0,false",
    "s='1',9999.99,false",
    "s='1',250000,false",
    "s='1',20.3,true",
    "t='n',43861,true"
  })
  void aPriceIsItsNumberEvenInADatesFormat(String style, BigDecimal price, boolean from1904)
      throws IOException {
    byte[] file = written("unitPrice", style + "><v>" + price + "</v>", from1904);
    assertThat(read(file, CsvOptions.NONE, row -> row.amount(Sheets.PRICE, DINARS)))
        .containsExactly(price);
  }

  @Test
  void aPriceThatASpreadsheetTookForADateIsRefused() {
    byte[] file = number("unitPrice", "18598", "mmm-yy");
    assertThatThrownBy(() -> read(file, CsvOptions.NONE, row -> row.decimal(Sheets.PRICE)))
        .hasMessageContaining("\"1950-12-01\" is not a number");
  }

  @Test
  void thirtyThousandDescriptionsDoNotStopAWorkbook() throws IOException {
    List<String> names = IntStream.range(0, 30_000).mapToObj(n -> "ספל " + n).toList();
    String description = "Tea & coffee. ".repeat(70);
    byte[] file =
        Workbooks.of(
            book -> {
              Worksheet sheet = book.newWorksheet("Data");
              Workbooks.fill(sheet, "name,description");
              for (int n = 0; n < names.size(); n++) {
                sheet.value(n + 1, 0, names.get(n));
                sheet.value(n + 1, 1, description + n);
              }
            });
    assertThat(read(file, CsvOptions.NONE, row -> row.text(Sheets.NAME))).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource({
    "xl/sharedStrings.xml,Mug,5,may unpack to at most",
    "xl/worksheets/sheet1.xml,<v>,5,may unpack to at most",
    "xl/styles.xml,<cellXfs,25,may unpack to at most",
    "xl/workbook.xml,sheets>,1,is a damaged workbook"
  })
  void aSmallFileThatUnpacksToTooMuchIsRefused(
      String part, String before, int mebibytes, String cause) {
    byte[] file =
        Workbooks.edited(
            number("day", "1", "0"),
            part,
            xml -> xml.replaceFirst(before, " ".repeat(mebibytes << 20) + before));
    assertThatThrownBy(() -> read(file, CsvOptions.NONE, CsvRow::number))
        .hasMessageContaining(cause);
  }
}
