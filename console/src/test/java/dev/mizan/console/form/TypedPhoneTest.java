package dev.mizan.console.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedPhoneTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0501234567",
        "050-123 4567",
        "+972 (0)4 999-0011",
        "(+970) 59 123 4567",
        "(212) 555-0100 ext. 12",
        "01.23.45.67.89",
        "030/1234567"
      })
  void aNumberIsKeptAsItWasGrouped(String typed) {
    assertThat(TypedPhone.read(typed)).isEqualTo(new Reading.Value<>(typed));
  }

  @Test
  void digitsOfAnyScriptCountAndInvisibleMarksDoNot() {
    assertThat(TypedPhone.read("\u202A٠٥٠-١٢٣٤٥٦٧\u202C"))
        .isEqualTo(new Reading.Value<>("050-1234567"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "050", "-------", "05012345a7", "0501234567 0507654321"})
  void whatNobodyCouldDialIsRefused(String typed) {
    assertThat(TypedPhone.read(typed)).isEqualTo(new Reading.Unreadable<>("form.notPhone"));
  }
}
