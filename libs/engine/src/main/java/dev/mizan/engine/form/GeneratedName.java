package dev.mizan.engine.form;

import dev.mizan.engine.input.Body;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A name that the console wrote from a promotion's terms.
 *
 * @param locale the language tag that it was written for
 * @param textHe what it wrote as {@code nameHe}, for a kind that has one
 */
public record GeneratedName(
    @Size(max = PromotionForm.MAX_NAME) String text,
    @Size(max = 35) String locale,
    @Size(max = PromotionForm.MAX_NAME) @Nullable String textHe,
    @Size(max = PromotionForm.MAX_NAME) @Nullable String textAr)
    implements Body {
  public static final String DESCRIPTION =
      "While a name equals its text here, the console writes it again when it saves other terms";
}
