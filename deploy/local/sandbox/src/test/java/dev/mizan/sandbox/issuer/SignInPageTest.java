package dev.mizan.sandbox.issuer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInPageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar|ar|rtl",
        "fr-FR,he-IL;q=0.8,en;q=0.5|he|rtl",
        "fr en|en|ltr",
        "<b>|en|ltr",
        "|en|ltr"
      })
  void everyAccountIsOfferedInTheFirstLanguageThatIsKnown(
      String wanted, String language, String direction) {
    String html = SignInPage.in(wanted).html(Map.of());

    assertThat(html).contains("lang=\"%s\" dir=\"%s\"".formatted(language, direction));
    assertThat(html).contains(Account.DEMO.stream().map(Account::sub).toList());
  }
}
