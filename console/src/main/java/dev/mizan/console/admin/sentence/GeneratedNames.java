package dev.mizan.console.admin.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Wording;
import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Language;
import dev.mizan.console.language.Preference;
import dev.mizan.console.language.Words;
import dev.mizan.console.settings.Settings;
import dev.mizan.console.visit.Visit;
import dev.mizan.engine.form.PromotionForm;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names a promotion by what it gives. Such a name follows the terms, in the language that it was
 * first written in, until a person types another.
 */
@Singleton
public record GeneratedNames(Lookups lookups, Settings settings, Visit visit) {
  private static final String MARK = "generatedName";

  /** Where the console once cut a name. */
  private static final int FORMER_LENGTH = 100;

  /** The fields that name it, in the visitor's language. */
  public ObjectNode of(Kind kind, JsonNode promotion) {
    return of(kind, promotion, visit.words().localeTag());
  }

  /** The same in the language of another's name. Empty where a person typed that one. */
  public Optional<ObjectNode> like(Kind kind, JsonNode other, JsonNode promotion) {
    return localeOf(kind, other).map(locale -> of(kind, promotion, locale));
  }

  /** Adds to a patch the name that its terms call for, unless it sets a name itself. */
  public void follow(Kind kind, JsonNode stored, ObjectNode changes) {
    if (!changes.has("name")) {
      localeOf(kind, stored)
          .ifPresent(
              locale -> {
                ObjectNode named = of(kind, Documents.patched(stored, changes), locale);
                if (!named.equals(of(kind, stored, locale))) {
                  changes.setAll(named);
                }
              });
    }
  }

  /** One without a mark counts as generated where it is just what would be written for it. */
  private Optional<String> localeOf(Kind kind, JsonNode stored) {
    String name = stored.path("name").textValue();
    if (name == null || !stored.has(MARK) || isOnlyACode(stored)) {
      return Optional.empty();
    }
    if (stored.hasNonNull(MARK)) {
      return Optional.of(stored.get(MARK))
          .filter(mark -> name.equals(mark.path("text").asText()))
          .map(mark -> mark.path("locale").asText());
    }
    return Stream.concat(
            Stream.of(visit.words().localeTag()),
            Arrays.stream(Language.values()).map(Language::code))
        .filter(
            locale -> {
              String headline = headline(kind, stored, locale);
              return name.codePointCount(0, name.length()) == FORMER_LENGTH
                  ? headline.startsWith(name)
                  : headline.equals(name);
            })
        .findFirst();
  }

  private static boolean isOnlyACode(JsonNode promotion) {
    return promotion.path("type").asText().equals("unlock");
  }

  private ObjectNode of(Kind kind, JsonNode promotion, String locale) {
    String name = shortened(headline(kind, promotion, locale));
    ObjectNode fields = Documents.empty().put("name", name);
    fields.putObject(MARK).put("text", name).put("locale", locale);
    return fields;
  }

  private String headline(Kind kind, JsonNode promotion, String locale) {
    Words words = new Words(Preference.of(null, locale), visit.words().zone());
    Wording wording = new Wording(words, settings.currency(), lookups.in(words));
    return Bidi.plain(new Sentence(kind, promotion, wording).headline());
  }

  /** At a space, since half a number would be another number. */
  private static String shortened(String text) {
    return text.length() <= PromotionForm.MAX_NAME
        ? text
        : text.substring(0, Math.max(0, text.lastIndexOf(' ', PromotionForm.MAX_NAME - 1))) + "…";
  }
}
