package dev.mizan.data.imports;

import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Fingerprint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The price rules and offers of one pass over a file, sent to their owner in batches. */
public final class ImportedPromotions {
  private static final int EDITS_A_CALL = 500;
  private static final int CHARACTERS_A_CALL = 200_000;

  private final PromotionOwner owner;
  private final @Nullable String author;
  private final List<PromotionImport.Edit> rules = new ArrayList<>();
  private final List<PromotionImport.Edit> offers = new ArrayList<>();
  private long characters;
  private PromotionImport.Answer soFar =
      new PromotionImport.Answer(PromotionImport.Changes.NONE, 0, null, null);

  /**
   * @param author null for a dry run
   */
  public ImportedPromotions(PromotionOwner owner, @Nullable String author) {
    this.owner = owner;
    this.author = author;
  }

  /** An id of the usual form, which the same parts always give. */
  public static String idOf(String... parts) {
    return Fingerprint.of(List.of(parts)).substring(0, 24);
  }

  public void rule(PromotionImport.Edit edit) {
    add(rules, edit);
  }

  public void offer(PromotionImport.Edit edit) {
    add(offers, edit);
  }

  /**
   * Sends what is left. A dry run is refused only here, so that it names the heap that the whole
   * file needs.
   */
  public PromotionImport.Changes flush() {
    send();
    if (soFar.tooLarge() != null) {
      throw ApiError.tooLarge("For its price rules and offers: " + soFar.tooLarge());
    }
    return soFar.changes();
  }

  private void add(List<PromotionImport.Edit> edits, PromotionImport.Edit edit) {
    edits.add(edit);
    characters += edit.patch() == null ? 0 : edit.patch().length();
    if (edits.size() >= EDITS_A_CALL || characters >= CHARACTERS_A_CALL) {
      if (author == null) {
        send();
      } else {
        flush();
      }
    }
  }

  private void send() {
    if (rules.isEmpty() && offers.isEmpty()) {
      return;
    }
    PromotionImport.Answer answer =
        owner.take(
            new PromotionImport(
                List.copyOf(rules),
                List.copyOf(offers),
                author,
                author == null ? soFar.growth() : 0));
    if (answer.invalid() != null) {
      throw new InvalidInput("file", answer.invalid());
    }
    soFar =
        new PromotionImport.Answer(
            soFar.changes().plus(answer.changes()), answer.growth(), answer.tooLarge(), null);
    rules.clear();
    offers.clear();
    characters = 0;
  }
}
