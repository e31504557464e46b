package dev.mizan.console.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The patterns in {@code messages/<feature>/<language>.properties}. A key's first part names its
 * feature, so a new feature needs only its three files.
 */
final class Messages {
  private static final Pattern KEY = Pattern.compile("([a-z]+)\\.[\\w.-]+");
  private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

  private Messages() {}

  static Optional<String> find(String key, Language language) {
    Matcher parts = KEY.matcher(key);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String file = "/messages/" + parts.group(1) + "/" + language.code() + ".properties";
    return Optional.ofNullable(FILES.computeIfAbsent(file, Messages::load))
        .map(patterns -> patterns.getProperty(key));
  }

  private static @Nullable Properties load(String file) {
    try (InputStream bytes = Messages.class.getResourceAsStream(file)) {
      if (bytes == null) {
        return null;
      }
      Properties patterns = new Properties();
      patterns.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
      return patterns;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
