package dev.mizan.engine.form;

import dev.mizan.engine.input.Body;
import jakarta.validation.constraints.Size;

/**
 * A name that the console wrote from a promotion's terms.
 *
 * @param locale the language tag that it was written for
 */
public record GeneratedName(
    @Size(max = PromotionForm.MAX_NAME) String text, @Size(max = 35) String locale)
    implements Body {
  public static final String DESCRIPTION =
      "While name equals this text, the console writes the name again when it saves other terms";
}
