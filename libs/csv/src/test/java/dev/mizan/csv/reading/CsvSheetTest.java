package dev.mizan.csv.reading;

import static dev.mizan.csv.reading.Sheets.NAME;
import static dev.mizan.csv.reading.Sheets.names;
import static dev.mizan.csv.reading.Sheets.open;
import static dev.mizan.csv.reading.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.csv.writing.CsvTable;
import dev.mizan.csv.writing.CsvTableTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvSheetTest {
  @Test
  void rowsAreNumberedAsASpreadsheetShowsThem() {
    CsvSheet sheet =
        open("\"Summer\" prices\r\n\r\nUnit Price;NAME ;Note\r\n1;\"two\nlines\"\r\n;;\r\n2;last");
    assertThat(read(sheet, row -> row.number() + " " + row.text(NAME)))
        .containsExactly("4 two\nlines", "6 last");
    assertThat(sheet.report())
        .extracting("layout", "encoding", "delimiter", "headerRow", "ignoredColumns")
        .containsExactly("mizan", "UTF-8", ";", 3L, List.of("Note"));
  }

  @Test
  void aTotalOrARowOfUnitsIsNotCountedAmongTheRows() {
    assertThat(open("name,unitPrice\n,-\nMug,5\nTotal,5").forEach(row -> {})).isEqualTo(1);
  }

  @Test
  void anAliasCountsOnlyWhereTheColumnsOwnNameIsMissing() {
    assertThat(names(open("Label,day\na"))).containsExactly("a");
    assertThat(names(open("Label,name\na,b"))).containsExactly("b");
  }

  @Test
  void aRowWithACellTooManyIsNotReadShifted() {
    assertThatThrownBy(() -> names(open("name,unitPrice,\nMug,12,50")))
        .hasMessageContainingAll("row 2", "more cells");
  }

  @Test
  void aQuoteThatIsNeverClosedNamesItsRowWithoutReadingTheRest() {
    assertThatThrownBy(() -> names(open("name,day\na\n\"b\n" + "c\n".repeat(2_000_000))))
        .hasMessageContainingAll("row 3", "quotation mark");
  }

  @Test
  void aFileWithoutATableSaysWhatItLacks() {
    assertThatThrownBy(() -> open("\uFEFF \n")).hasMessage("file is empty");
    assertThatThrownBy(() -> open("a,b\n1,2")).hasMessageContaining("columns it needs: name");
    assertThatThrownBy(() -> open("day,b\n1,2")).hasMessageContaining("lacks the column name");
    assertThatThrownBy(() -> open("name,Name\n1,2")).hasMessageContaining("twice");
    assertThatThrownBy(() -> names(open("name,day\n"))).hasMessageContaining("no rows");
  }

  @Test
  void aBareListNeedsNoHeaderUnlessItsFirstLineCouldBeOne() {
    assertThat(list("AB12\nCD", true)).containsExactly("AB12", "CD");
    assertThatThrownBy(() -> list("Winners\nCD", true)).hasMessageContaining("header=false");
    assertThat(list("AB\nCD", false)).containsExactly("AB", "CD");
  }

  @Test
  void whatWasExportedIsReadBackUnchanged() throws IOException {
    List<String> texts =
        List.of(
            "=1+1", "'=1", "'tis", "-", "a,b;c", "\"q\"", "two\nlines", " padded ", "00123", "ספל");
    String file =
        CsvTableTest.text(
            CsvTable.<String>named("test").column("name", text -> text).file(texts.stream()));
    assertThat(read(open(file), row -> row.exact(NAME))).isEqualTo(texts);
  }

  @Test
  void anUploadPastTheLimitIsRefusedThoughItNeverEnds() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return length;
          }
        };
    assertThatThrownBy(() -> Upload.of(endless, Sheets.LAYOUT, CsvOptions.NONE))
        .hasMessageContaining("100 MiB");
  }

  private static List<String> list(String file, boolean header) {
    return names(
        CsvSheet.open(
            () -> new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)),
            new CsvLayout(List.of(NAME), List.of(List.of(NAME))).orBare(),
            new CsvOptions(null, null, null, null, header, null, null, null)));
  }
}
