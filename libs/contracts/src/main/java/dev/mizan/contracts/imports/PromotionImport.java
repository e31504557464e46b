package dev.mizan.contracts.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Has the promotions service keep what a file says beside its products or coupons: the rule of a
 * sale price, or the offer behind a code for free shipping.
 *
 * @param author null only to be told what would change
 * @param growth of the earlier parts of a dry run, in bytes
 */
public record PromotionImport(
    List<Edit> rules, List<Edit> offers, @Nullable String author, long growth) {
  public static final String PATH = "/internal/v1/imported";

  /**
   * @param name for a new one
   * @param patch merged into it as JSON, so that a merchant's other edits stay; null removes it
   */
  public record Edit(String id, String name, @Nullable String patch) {}

  public record Changes(long created, long updated, long unchanged, long removed) {
    public static final Changes NONE = new Changes(0, 0, 0, 0);

    public Changes plus(Changes more) {
      return new Changes(
          created + more.created,
          updated + more.updated,
          unchanged + more.unchanged,
          removed + more.removed);
    }
  }

  /** With either refusal, nothing was written. */
  public record Answer(
      Changes changes, long growth, @Nullable String tooLarge, @Nullable String invalid) {}
}
