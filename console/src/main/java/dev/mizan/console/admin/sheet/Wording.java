package dev.mizan.console.admin.sheet;

import dev.mizan.console.language.Words;

/** What it takes to put a value into words. */
public record Wording(Words words, String currency, Names names) {
  Wording in(String otherCurrency) {
    return new Wording(words, otherCurrency, names);
  }
}
