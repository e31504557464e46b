package dev.mizan.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookalikesTest {
  private static final List<String> KNOWN = List.of("drinks", "tea", "cat-12", "משקאות");

  @ParameterizedTest
  @CsvSource({
    "Drinks, drinks",
    "drink, drinks",
    "drinkss, drinks",
    "drinsk, drinks",
    "drincs, drinks",
    "TEA, tea",
    "Cat-12, cat-12",
    "משקות, משקאות"
  })
  void oneSlipAwayIsAMisspelling(String typed, String meant) {
    assertThat(Lookalikes.of(List.of(typed), KNOWN)).containsEntry(typed, meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tobacco", "trunks", "sea", "cat-13", "cat-1"})
  void anotherWordOrNumberIsANewId(String typed) {
    assertThat(Lookalikes.of(List.of(typed), KNOWN)).isEmpty();
  }
}
