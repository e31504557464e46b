package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TranslationsTest {
  /** A quoted key, or a quoted prefix to which code adds the last part. */
  private static final Pattern QUOTED = Pattern.compile("[\"']([a-z]+\\.[\\w.-]*[\\w])\\.?[\"']");

  private static final Pattern SAID =
      Pattern.compile("(?:ui:t|ui:name|\\.say)\\(\\s*[\"']([\\w.-]*\\w)");
  private static final Pattern FILE_NAME = Pattern.compile(".*\\.(css|js|svg|csv|html)");

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyMessageIsTranslatedWithTheSameArguments(Language language) throws IOException {
    Map<String, String> english = messages(Language.ENGLISH);
    Map<String, String> translated = messages(language);

    assertThat(translated).containsOnlyKeys(english.keySet());
    translated.forEach(
        (key, pattern) -> {
          assertThat(pattern).as(key).isNotBlank();
          assertThat(Messages.find(key, language))
              .as("%s is in its feature's file", key)
              .isPresent();
          assertThat(arguments(pattern)).as(key).isEqualTo(arguments(english.get(key)));
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"ARABIC", "HEBREW"})
  void noSentenceIsLeftInEnglish(Language language) throws IOException {
    messages(language)
        .forEach(
            (key, pattern) -> {
              if (pattern.matches(".*[a-z]{3}.*")) {
                assertThat(pattern).as(key).containsPattern("\\p{Is" + language + "}");
              }
            });
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aPluralHasEveryFormOfItsLanguage(Language language) throws IOException {
    Set<String> forms = PluralRules.forLocale(new ULocale(language.code())).getKeywords();
    messages(language)
        .forEach(
            (key, pattern) -> {
              if (pattern.contains("plural")) {
                assertThat(selectors(pattern)).as(key).containsAll(forms);
              }
            });
  }

  @Test
  void everyKeyInUseHasAMessage() throws IOException {
    Set<String> keys = messages(Language.ENGLISH).keySet();
    Set<String> features = keys.stream().map(TranslationsTest::feature).collect(Collectors.toSet());
    Set<String> used = found(SAID);
    found(QUOTED).stream()
        .filter(
            quoted -> features.contains(feature(quoted)) && !FILE_NAME.matcher(quoted).matches())
        .forEach(used::add);

    assertThat(used)
        .isNotEmpty()
        .filteredOn(name -> keys.stream().noneMatch(key -> names(name, key)))
        .as("keys without a message")
        .isEmpty();
  }

  private static boolean names(String keyOrPrefix, String key) {
    return key.equals(keyOrPrefix) || key.startsWith(keyOrPrefix + ".");
  }

  private static String feature(String key) {
    return key.split("\\.")[0];
  }

  private static Set<String> found(Pattern pattern) throws IOException {
    Set<String> found = new TreeSet<>();
    for (Path folder : List.of(Sources.CODE, Sources.TEMPLATES)) {
      for (String text : Sources.under(folder).values()) {
        pattern.matcher(text).results().forEach(match -> found.add(match.group(1)));
      }
    }
    return found;
  }

  private static Set<String> arguments(String pattern) {
    return new MessageFormat(pattern).getArgumentNames();
  }

  private static List<String> selectors(String pattern) {
    MessagePattern parsed = new MessagePattern(pattern);
    return IntStream.range(0, parsed.countParts())
        .mapToObj(parsed::getPart)
        .filter(part -> part.getType() == MessagePattern.Part.Type.ARG_SELECTOR)
        .map(parsed::getSubstring)
        .toList();
  }

  private static Map<String, String> messages(Language language) throws IOException {
    Properties all = new Properties();
    for (Map.Entry<Path, String> file : Sources.under(Sources.MESSAGES).entrySet()) {
      if (file.getKey().endsWith(language.code() + ".properties")) {
        all.load(new StringReader(file.getValue()));
      }
    }
    return all.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, all::getProperty));
  }
}
