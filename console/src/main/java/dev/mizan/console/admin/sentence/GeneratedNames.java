package dev.mizan.console.admin.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.LoyaltyKinds;
import dev.mizan.console.admin.kind.PromotionKinds;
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
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Names a promotion by what it gives. Such a name follows the terms, in the language that it was
 * first written in, until a person types another. So do its Hebrew and Arabic names, where shoppers
 * read one in each language.
 */
@Singleton
public record GeneratedNames(Lookups lookups, Settings settings, Visit visit) {
  private static final String MARK = "generatedName";

  /** Where the console once cut a name. */
  private static final int FORMER_LENGTH = 100;

  private enum Translation {
    HEBREW(Language.HEBREW, "nameHe", "textHe"),
    ARABIC(Language.ARABIC, "nameAr", "textAr");

    final Language language;
    final String field;
    final String markField;

    Translation(Language language, String field, String markField) {
      this.language = language;
      this.field = field;
      this.markField = markField;
    }
  }

  /** The fields that name it: in the visitor's language, and in those that nobody has typed. */
  public ObjectNode of(Kind kind, JsonNode promotion) {
    ObjectNode fields = of(kind, promotion, visit.words().localeTag());
    if (kind.equals(PromotionKinds.OFFERS) || kind.equals(LoyaltyKinds.CHALLENGES)) {
      Stream.of(Translation.values())
          .filter(other -> other.language != visit.words().language())
          .filter(other -> !promotion.hasNonNull(other.field))
          .forEach(other -> put(fields, other, nameIn(other, kind, promotion)));
    }
    return fields;
  }

  /** Gives a copy the translations of its own terms, where it has the original's generated ones. */
  public void translateCopy(Kind kind, JsonNode original, ObjectNode copy) {
    for (Translation kept : generatedIn(original, copy)) {
      copy.putIfAbsent(MARK, original.get(MARK).deepCopy());
      put(copy, kept, nameIn(kept, kind, copy));
    }
  }

  /** The same in the language of another's name. Empty where a person typed that one. */
  public Optional<ObjectNode> like(Kind kind, JsonNode other, JsonNode promotion) {
    return localeOf(kind, other).map(locale -> of(kind, promotion, locale));
  }

  /** Adds to a patch each name that its terms call for, unless it sets that name itself. */
  public void follow(Kind kind, JsonNode stored, ObjectNode changes) {
    JsonNode after = Documents.patched(stored, changes);
    if (!changes.has("name")) {
      localeOf(kind, stored)
          .ifPresent(
              locale -> {
                ObjectNode named = of(kind, after, locale);
                if (!named.equals(of(kind, stored, locale))) {
                  changes.setAll(named);
                }
              });
    }
    for (Translation kept : generatedIn(stored, after)) {
      String name = nameIn(kept, kind, after);
      if (!name.equals(nameIn(kept, kind, stored))) {
        put(changes, kept, name);
      }
    }
  }

  private static List<Translation> generatedIn(JsonNode before, JsonNode after) {
    return Stream.of(Translation.values())
        .filter(each -> after.hasNonNull(each.field))
        .filter(each -> after.get(each.field).equals(before.path(MARK).get(each.markField)))
        .toList();
  }

  private String nameIn(Translation translation, Kind kind, JsonNode promotion) {
    return shortened(headline(kind, promotion, translation.language.code()));
  }

  private static void put(ObjectNode fields, Translation translation, String name) {
    fields.put(translation.field, name).withObjectProperty(MARK).put(translation.markField, name);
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
