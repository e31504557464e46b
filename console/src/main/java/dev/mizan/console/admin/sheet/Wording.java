package dev.mizan.console.admin.sheet;

import dev.mizan.console.language.Bidi;
import dev.mizan.console.language.Words;
import java.util.List;

/** What it takes to put a value into words. */
public record Wording(Words words, String currency, Names names) {
  private static final int MOST_NAMED = 12;

  /** The names of the first few, as alternatives. */
  public String anyOf(List<String> names) {
    return names.size() > MOST_NAMED
        ? Documents.inBrief(names.stream(), names.size(), words)
        : words.anyOf(names.stream().map(Bidi::isolate).toList());
  }

  public Wording in(String otherCurrency) {
    return new Wording(words, otherCurrency, names);
  }
}
