package dev.mizan.pricing.productfile;

import dev.mizan.csv.message.FileMessage;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a layout must remember of a file's other rows. It is held in memory, and so has a limit. */
final class Parents<T> {
  private static final int MOST = 200_000;

  private final Map<String, T> byKey = new HashMap<>();

  void put(String key, T value) {
    if (byKey.size() == MOST) {
      throw FileMessage.of(
              "TOO_MANY_PARENTS",
              "A file may link at most 200,000 variants and parents; export it in parts")
          .tooLarge();
    }
    byKey.putIfAbsent(key, value);
  }

  @Nullable T get(String key) {
    return byKey.get(key);
  }
}
