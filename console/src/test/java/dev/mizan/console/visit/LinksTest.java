package dev.mizan.console.visit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "//elsewhere.example",
        "///elsewhere.example",
        "/\\elsewhere.example",
        "/\t/elsewhere.example",
        "https://elsewhere.example",
        "javascript:alert(1)",
        "/a\r\nSet-Cookie: a=b",
        ""
      })
  void aReturnAddressNeverLeavesTheSite(String address) {
    assertThat(Links.localOr(address, "/")).isEqualTo("/");
  }

  @Test
  void aReturnAddressKeepsItsQuery() {
    assertThat(Links.localOr("/shop?q=a%20b", "/")).isEqualTo("/shop?q=a%20b");
  }
}
