package dev.mizan.console.shop.quote;

import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Words;
import dev.mizan.engine.promotion.OfferType;
import io.quarkus.qute.TemplateExtension;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The API calls an offer without a name by its type, in English. */
public final class OfferNames {
  private OfferNames() {}

  @TemplateExtension
  static String offerName(
      Words words, @Nullable String english, @Nullable String hebrew, @Nullable String arabic) {
    String name = words.pick(english, hebrew, arabic);
    return Arrays.stream(OfferType.values())
        .filter(type -> type.unnamed().equals(name))
        .findFirst()
        .map(type -> words.name("shop.offer", type))
        .orElse(Bidi.isolate(name));
  }
}
