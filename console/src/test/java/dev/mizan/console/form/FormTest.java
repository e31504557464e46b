package dev.mizan.console.form;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.api.ApiJson;
import dev.mizan.console.api.Failure;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  private static final Words ENGLISH = words("en");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12.5         | 12.5
          12,50        | 12.5
          .5           | 0.5
          0,125        | 0.125
          ١٢٫٥         | 12.5
          ۱۲،۵         | 12.5
          ١٬٢٣٤        | 1234
          １２         | 12
          1,234.50     | 1234.5
          1.234,50     | 1234.5
          1 234,50     | 1234.5
          1,234,567    | 1234567
          ₪ 20         | 20
          -₪20         | -20
          20 ש"ח       | 20
          ٢٠ شيكل      | 20
          nis 20       | 20
          """)
  void anAmountIsReadAsPeopleTypeIt(String typed, BigDecimal meant) {
    assertThat(typed(typed).amount("field", "ILS")).isEqualByComparingTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """

          $5        | form.otherCurrency
          1₪2       | form.otherCurrency
          5 USD     | form.notNumber
          1e3       | form.notNumber
          1,23,4    | form.notNumber
          1,234,56  | form.notNumber
          12 50     | form.notNumber
          10²       | form.notNumber
          ₪         | form.notNumber
          """)
  void aDoubtfulAmountIsNeverGuessed(String typed, String key) {
    Form form = typed(typed);

    assertThat(form.amount("field", "ILS")).isNull();
    assertThat(form.error("field")).isEqualTo(ENGLISH.say(key));
    assertThat(form.value("field")).isEqualTo(typed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "en-DE", "en-CH", "he", "ar", "ar-EG", "ar-MA"})
  void whatALocaleWritesIsReadBack(String locale) {
    Random random = new Random(6);
    for (int i = 0; i < 300; i++) {
      BigDecimal amount = BigDecimal.valueOf(random.nextLong(1L << random.nextInt(1, 40)), 2);
      String written = words(locale).money(amount, "ILS");
      assertThat(typed(written).amount("field", "ILS")).as(written).isEqualByComparingTo(amount);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"٢٠٠|200", "1,500|1500", "-7|-7", "1.000|", "2.5|", "99999999999999999999|"})
  void aCountIsWhole(String typed, Long meant) {
    Form form = typed(typed);

    assertThat(form.whole("field")).isEqualTo(meant);
    assertThat(form.isValid()).isEqualTo(meant != null);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-04,2027-03-04",
    "٢٠٢٧/٣/٤,2027-03-04",
    "4.3.2027,2027-03-04",
    "31/3/2027,2027-03-31",
    "3/31/2027,2027-03-31",
    "4/3/2027,",
    "2027-02-30,"
  })
  void aDateIsReadUnlessItIsInDoubt(String typed, LocalDate meant) {
    Form form = typed(typed);

    assertThat(form.date("field")).isEqualTo(meant);
    assertThat(form.isValid()).isEqualTo(meant != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|1,000|1000",
        "he|1,000|1000",
        "ar-EG|١,٠٠٠|1000",
        "en|1.125|1.125",
        "en-DE|1.000|1000",
        "en-DE|1,125|1.125",
        "ar-MA|2.500|2500"
      })
  void aMarkBeforeThreeDigitsIsReadAsTheLocaleReadsItAndSurvivesAnEdit(
      String locale, String typed, BigDecimal meant) {
    Form form = new Form(words(locale), Map.of("field", List.of(typed)));

    assertThat(form.amount("field", "KWD")).isEqualByComparingTo(meant);
    assertThat(form.set("field", meant).amount("field", "KWD")).isEqualByComparingTo(meant);
  }

  @Test
  void anInstantIsShownAndReadInTheShopsZone() {
    Instant instant = Instant.parse("2026-06-10T20:59:59Z");
    Form form = typed("").set("field", instant);

    assertThat(form.value("field")).isEqualTo("2026-06-10T23:59:59");
    assertThat(form.instant("field")).isEqualTo(instant);
  }

  @Test
  void aProblemStandsBesideItsFieldOrElseAboveTheForm() throws IOException {
    JsonNode details =
        ApiJson.MAPPER.readTree(
            """
            [{"field": "field[2]", "code": "AT_MOST", "arguments": ["1000"]},
             {"field": "tiers[0].minSpend", "code": "NEGATIVE"},
             {"field": "other", "message": "is odd", "code": "INVALID_VALUE"}]
            """);
    Form form = typed("x").refuse(new Failure(400, "VALIDATION_ERROR", "", details));

    assertThat(form.error("field")).isEqualTo("Enter 1,000 or less.");
    assertThat(form.alerts().stream().map(Bidi::plain))
        .containsExactly(
            ENGLISH.say("fields.minSpend") + ": This cannot be negative.",
            "This value is not accepted.");
  }

  private static Form typed(String text) {
    return new Form(ENGLISH, Map.of("field", List.of(text)));
  }

  private static Words words(String locale) {
    return new Words(Preference.of(null, locale), ZoneId.of("Asia/Jerusalem"));
  }
}
