package dev.mizan.console.admin.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.sheet.Sheets;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

/** Promotions in plain words. Templates reach it as {@code inject:sentences}. */
@Named
@Singleton
public record Sentences(Sheets sheets) {
  public String of(Shown stored) {
    return of(stored.kind(), stored.document());
  }

  public String of(Kind kind, JsonNode promotion) {
    return new Sentence(kind, promotion, sheets.wording()).whole();
  }
}
