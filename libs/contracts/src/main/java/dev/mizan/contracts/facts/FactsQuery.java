package dev.mizan.contracts.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.condition.Targets;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What pricing asks each owner of promotions, at {@link #PATH}: which of yours bear on this cart?
 *
 * @param code the first of the codes
 * @param freedOrderId an unpaid order whose holds count as free, since a checkout would replace it
 * @param explainIds null for a quote, which gets only what is live at {@code at}, besides all that
 *     the codes name. Otherwise it also gets what is not live or is for others, and the promotions
 *     of these ids
 * @param language null from a release that understands only the first level, and so gets no
 *     promotion of another
 */
public record FactsQuery(
    Instant at,
    Set<String> variantIds,
    Set<String> productIds,
    Set<String> categoryIds,
    Set<String> brandIds,
    @Nullable CouponCode code,
    @Nullable String customerId,
    @Nullable String freedOrderId,
    @Nullable Set<String> explainIds,
    @Nullable Language language) {

  public static final String PATH = "/internal/v1/facts";

  /**
   * @param groupIds groups that other owners' promotions name
   * @param everConfirmed see {@link Counting}
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Language(
      int level,
      List<CouponCode> moreCodes,
      List<String> segments,
      @Nullable String channel,
      @Nullable String storeId,
      Set<String> groupIds,
      Schedule.Day weekStartsOn,
      @Nullable Long everConfirmed) {
    /** Most carts have none of these, and they are left out of the JSON. */
    public Language {
      moreCodes = Objects.requireNonNullElse(moreCodes, List.of());
      segments = Objects.requireNonNullElse(segments, List.of());
      groupIds = Objects.requireNonNullElse(groupIds, Set.of());
    }

    public static final Language BARE =
        new Language(
            Levelled.CURRENT, List.of(), List.of(), null, null, Set.of(), Schedule.Day.SUN, null);
  }

  /** For an empty cart and no customer. */
  public static FactsQuery ofCode(@Nullable CouponCode code, Instant at) {
    return new FactsQuery(
        at, Set.of(), Set.of(), Set.of(), Set.of(), code, null, null, null, Language.BARE);
  }

  /** For an empty cart, to learn how one group stands. */
  public static FactsQuery ofGroup(String groupId, Instant at) {
    Language language =
        new Language(
            Levelled.CURRENT,
            List.of(),
            List.of(),
            null,
            null,
            Set.of(groupId),
            Schedule.Day.SUN,
            null);
    return new FactsQuery(
        at, Set.of(), Set.of(), Set.of(), Set.of(), null, null, null, null, language);
  }

  public boolean understands(Terms terms) {
    return terms.header().level() <= (language == null ? Levelled.FIRST : language.level());
  }

  public Language told() {
    return language == null ? Language.BARE : language;
  }

  public List<CouponCode> codes() {
    if (told().moreCodes().isEmpty()) {
      return code == null ? List.of() : List.of(code);
    }
    return Stream.concat(Stream.ofNullable(code), told().moreCodes().stream()).toList();
  }

  public Targets narrow(Targets targets) {
    return targets.narrowedTo(productIds, categoryIds);
  }
}
