package dev.mizan.csv.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingTest {
  private static CsvSheet open(String file, String mapping) {
    return Sheets.open(
        file, new CsvOptions(null, null, null, null, true, mapping.replace('\'', '"'), null, null));
  }

  private static List<String> rows(CsvSheet sheet) {
    return Sheets.read(sheet, row -> row.text(Sheets.NAME) + " " + row.decimal(Sheets.PRICE));
  }

  @Test
  void itNamesColumnsAndTheRestAreFoundAsUsual() {
    CsvSheet sheet = open("Item #;UNIT PRICE;name\nMug;5;other", "{'name': 'item'}");
    assertThat(rows(sheet)).containsExactly("Mug 5");
    assertThat(sheet.report().layout()).isEqualTo("mapping");
    assertThat(sheet.report().columnsPassedOver())
        .containsExactly(new TableReport.Column("name", "The column Item # is read in its place"));
  }

  @Test
  void aValueIsCarriedDownOnlyWithinItsOwnGroup() {
    assertThat(
            rows(
                open(
                    "a,b,c\nMug,5,x\n,,x\nCup,,x\n,7,x",
                    "{'name': {'column': 'a', 'carryDown': true}, 'unitPrice': {'column': 'b', 'carryDown': true}}")))
        .containsExactly("Mug 5", "Mug 5", "Cup null", "Cup 7");
  }

  @Test
  void itGivesEveryRowAValueOrLeavesAColumnOut() {
    assertThat(rows(open("name,unitPrice\nMug,5", "{'unitPrice': {'value': 1}}")))
        .containsExactly("Mug 1");
    assertThat(rows(open("name,unitPrice\nMug,5", "{'unitPrice': null}")))
        .containsExactly("Mug null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'nme': 'name'}|has no field nme; there are name, unitPrice, day",
        "{'unitPrice': 'Cost'}|\"Cost\" that the mapping names",
        "{'name': {'colum': 'a'}}|needs for name a heading",
        "[]|must be a JSON object",
        "{'unitPrice.EUR': 'name'}|has no field"
      })
  void aMistakeInItIsNamed(String mapping, String cause) {
    assertThatThrownBy(() -> open("name\nMug", mapping)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Nom,Genre,Prix/Tasse,label,5/Bol,day,6|Nom Genre Prix",
        "Export,2026-01-02//Nom;Genre;Prix/Tasse, bleue, grande, large;day;5,50|Nom Genre Prix",
        "A,B,C,D/label,day,unit price,5|A B C D",
        "Tasse,day,5/Bol,day,6|''"
      })
  void aRefusalNeverGivesARowOfDataAsTheHeadings(String file, String headings) {
    CsvLayout lacking =
        new CsvLayout(
            Sheets.LAYOUT.columns(), List.of(List.of(Sheets.NAME), List.of(CsvColumn.text("sku"))));
    byte[] bytes = file.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(
            () -> CsvSheet.open(() -> new ByteArrayInputStream(bytes), lacking, CsvOptions.NONE))
        .isInstanceOfSatisfying(
            ApiError.class,
            refusal ->
                assertThat(Json.MAPPER.<JsonNode>valueToTree(refusal.details()).at("/0/headings"))
                    .map(JsonNode::asText)
                    .containsExactly(headings.isEmpty() ? new String[0] : headings.split(" ")));
  }

  @Test
  void aFaultIsToldUnderTheFilesOwnHeading() {
    assertThatThrownBy(() -> rows(open("name,Cost\nMug,x", "{'unitPrice': 'cost'}")))
        .hasMessageStartingWith("row 2, column Cost:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total: 2",
        "TOTAL,7",
        "Grand total 2",
        "Total codes: 2",
        "(2 rows)",
        "Page 1 of 3",
        "Exported on 2026-01-02",
        "סה״כ: 2",
        "المجموع: ٢",
        "NAME,unitprice",
        "---,---"
      })
  void whatStandsUnderATableIsPassedOver(String footer) {
    CsvSheet sheet = Sheets.open("name,unitPrice\nTOTAL20,1\nTotal Gym,2\n" + footer);
    assertThat(Sheets.names(sheet)).containsExactly("TOTAL20", "Total Gym");
    assertThat(sheet.report().rowsPassedOver())
        .singleElement()
        .extracting(TableReport.Rows::rows)
        .isEqualTo(List.of(4L));
  }

  @Test
  void theNoiseOfABinaryFractionIsDropped() {
    assertThat(rows(Sheets.open("name,unitPrice\nMug,24.899999999999999\nCup,0.07000000000000001")))
        .containsExactly("Mug 24.9", "Cup 0.07");
  }

  @Test
  void aStateMayHaveBeenSavedAsANumber() {
    assertThat(Sheets.read(Sheets.open("name\n1.0\n0.0\n-1.0\n١"), row -> row.state(Sheets.NAME)))
        .containsExactly(State.ON, State.OFF, State.OFF, State.ON);
  }

  @Test
  void theMarksThatKeepDigitsTextAreTakenOff() {
    assertThat(
            Sheets.names(
                Sheets.open(
                    "name\n'0850064060010\n=\"00123\"\n\"=\"\"007\"\"\"\n'12-AB\n'70s lamp\n''12\n")))
        .containsExactly("0850064060010", "00123", "007", "12-AB", "'70s lamp", "'12");
  }
}
