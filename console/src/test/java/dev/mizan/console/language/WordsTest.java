package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @Test
  void aCodeWithoutAMessageAndAnArgumentWithoutAValueAreMarkedAsGaps() {
    Words words = new Words(Preference.of("en", "en"), ZoneId.of("UTC"));

    assertThat(words.name("sales.status", "ON_HOLD")).isEqualTo("⟦ON_HOLD⟧");
    assertThat(words.say("errors.reference", (Object) null)).contains("⟦?⟧");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
             | ar-EG,ar;q=0.9,en;q=0.8 | ar-EG
             | fr-FR,he;q=0.5,en;q=0.4 | he
             | en;q=0.2,ar;q=0.9       | ar
             | ar;q=0,fr               | en
             | iw-IL                   | he-IL
             | ;;q=nonsense            | en
             | -                       | en
             |                         | en
          he | en-GB                   | he
          en | ar,en-GB;q=0.5          | en-GB
          xx | ar                      | ar
          """)
  void theSwitchWinsAndThenTheBrowser(String chosen, String accepted, String tag) {
    assertThat(Preference.of(chosen, accepted).locale().toLanguageTag()).isEqualTo(tag);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en    | 1234.5               | ILS | ₪1,234.50
          he    | 1234.5               | ILS | 1,234.50 ₪
          ar-EG | 1234.5               | ILS | ١٬٢٣٤٫٥٠ ₪
          en    | 1500                 | JPY | ¥1,500
          en    | 1.5                  | KWD | KWD 1.500
          en    | 0.0125               | ILS | ₪0.0125
          en    | 92233720368547758.07 | USD | $92,233,720,368,547,758.07
          """)
  void anAmountIsWrittenExactlyAsItsLocaleDoes(
      String locale, BigDecimal amount, String currency, String written) {
    assertThat(visible(words(locale).money(amount, currency))).isEqualTo(written);
  }

  @Test
  void aDateIsTheShopsAndNotTheServers() {
    Instant lateInUtc = Instant.parse("2026-06-10T22:30:00Z");

    assertThat(words("en").date(lateInUtc)).isEqualTo("Jun 11, 2026");
    assertThat(visible(words("en-GB").dateTime(lateInUtc))).isEqualTo("11 Jun 2026, 01:30");
    assertThat(words("ar-SA").date(lateInUtc)).isEqualTo("١١ يونيو ٢٠٢٦");
  }

  @Test
  void arabicCountsInItsOwnForms() {
    assertThat(words("ar").say("form.errors", 2)).startsWith("حقلان");
    assertThat(words("ar").say("form.errors", 3)).startsWith("3 حقول");
    assertThat(words("ar").say("form.errors", 11)).startsWith("11 حقلًا");
  }

  @Test
  void aUsersTextCannotLeaveItsIsolate() {
    String open = Character.toString(0x2068);
    String close = Character.toString(0x2069);
    String override = Character.toString(0x202E);

    assertThat(words("en").say("errors.reference", close + override + "{0}"))
        .isEqualTo("Reference: " + open + "{0}" + close);
  }

  private static Words words(String locale) {
    return new Words(Preference.of(null, locale), ZoneId.of("Asia/Jerusalem"));
  }

  private static String visible(String text) {
    return text.replaceAll("\\p{Cf}", "").replaceAll("\\p{Zs}", " ");
  }
}
