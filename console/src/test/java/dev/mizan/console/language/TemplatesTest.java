package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TemplatesTest {
  @Test
  void noTemplateSwitchesEscapingOff() throws IOException {
    assertNoTemplateHas("\\.(raw|safe)\\b");
  }

  @Test
  void noTemplateHasInlineScriptOrStyle() throws IOException {
    assertNoTemplateHas("<style|\\sstyle=|\\son[a-z]+=|hx-on|<script(?![^>]*\\ssrc=)");
  }

  @Test
  void noTemplateLoadsFromAnotherHost() throws IOException {
    assertNoTemplateHas("(src|href)=\"(https?:)?//");
  }

  /** Qute reads {@code a?? ? b : c} as if "a??" were a name, so it always gives c. */
  @Test
  void noTemplateTestsForAValueInsideATernary() throws IOException {
    assertNoTemplateHas("\\?\\?\\s*\\?");
  }

  private static void assertNoTemplateHas(String pattern) throws IOException {
    assertThat(Sources.under(Sources.TEMPLATES))
        .isNotEmpty()
        .allSatisfy((file, text) -> assertThat(text).as("%s", file).doesNotContainPattern(pattern));
  }
}
