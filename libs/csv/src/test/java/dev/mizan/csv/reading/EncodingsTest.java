package dev.mizan.csv.reading;

import static dev.mizan.csv.reading.Sheets.names;
import static dev.mizan.csv.reading.Sheets.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ws.rs.core.MediaType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windows-1255|ספל",
        "windows-1255|ספל קפה גדול",
        "windows-1255|מנורה",
        "windows-1255|שולחן עץ",
        "windows-1255|חולצה XL",
        "windows-1255|₪5 off",
        "windows-1256|كوب",
        "windows-1256|كوب قهوة",
        "windows-1256|مصباح",
        "windows-1256|طاولة خشبية",
        "windows-1256|قميص café",
        "windows-1252|Café",
        "windows-1252|Piñata",
        "windows-1252|Größe",
        "windows-1252|ÉTÉ",
        "windows-1252|¡Piñata! ½kg 3m²",
        "windows-1252|men’s £5 €6",
        "windows-1252|Tasse à café",
        "UTF-8|ספל كوب",
        "UTF-16LE|ספל",
        "UTF-16BE|كوب",
        "UTF-16|ספל",
        "x-UTF-16LE-BOM|ספל",
        "X-UTF-32LE-BOM|ספל"
      })
  void aFewWordsAreEnoughToTellTheEncoding(String encoding, String name) {
    assertThat(names(open("name,unitPrice\n" + name + ",1\n", encoding))).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windows-1255|ספל קפה גדול,שולחן עץ מלא,מנורת לילה,חולצה כחולה,מכנסיים קצרים,נעלי ספורט,תיק גב,כרית נוי,שמיכת פוך,מגבת רחצה,סיר בישול,מחבת ברזל,כבל לUSB",
        "windows-1256|كوب قهوة كبير,طاولة خشبية,مصباح ليلي,قميص أزرق,سروال قصير,حذاء رياضي,حقيبة ظهر,وسادة زينة,بطانية شتوية,منشفة حمام,قدر طبخ,مقلاة حديد",
        "windows-1252|Crème brûlée,Théière émaillée,Bougie parfumée,Édition spéciale,Poêle à crêpes,Couteau à pâté,Boîte décorée,Räucherstäbchen,Küchentücher,Jamón ibérico,Pão de açúcar"
      })
  void aLongListIsReadInItsCodePage(String encoding, String list) {
    assertThat(names(open("name\n" + list.replace(',', '\n'), encoding)))
        .containsExactly(list.split(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windows-1256|ملون",
        "windows-1251|Чашка для кофе",
        "windows-1251|чайник",
        "windows-1253|Κούπα καφέ",
        "windows-1250|Łódź",
        "GBK|咖啡杯子",
        "GBK|绸监策窘",
        "Shift_JIS|コーヒーカップ",
        "x-windows-949|커피 잔"
      })
  void anUncertainCodePageIsAskedForAndThenObeyed(String encoding, String name) {
    byte[] file = ("name\n" + name).getBytes(Charset.forName(encoding));
    assertThatThrownBy(() -> open(file, CsvOptions.NONE))
        .hasMessageContainingAll("row 2", "encoding=");
    assertThat(
            names(open(file, new CsvOptions(encoding, null, null, null, true, null, null, null))))
        .containsExactly(name);
  }

  @Test
  void aStrayByteInUtf8IsNamedWithItsRow() {
    byte[] file = "name\nCrème\nCaf?\n".getBytes(StandardCharsets.UTF_8);
    file[file.length - 2] = (byte) 0xe9;
    assertThatThrownBy(() -> names(open(file, CsvOptions.NONE)))
        .hasMessageContainingAll("row 3", "not UTF-8");
  }

  @Test
  void aContentTypeTellsTheCodePageUnlessItIsAClientsHabit() {
    assertThat(CsvOptions.NONE.withContentType(new MediaType("text", "csv", "cp1256")).encoding())
        .isEqualTo("windows-1256");
    assertThat(
            CsvOptions.NONE.withContentType(new MediaType("text", "csv", "ISO-8859-1")).encoding())
        .isNull();
  }

  @Test
  void aWorkbookIsToldFromCsv() {
    assertThatThrownBy(() -> open("PK\3\4name")).hasMessageContaining("save it as CSV");
  }
}
