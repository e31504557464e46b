package dev.mizan.engine.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.benefit.Award;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.promotion.OfferTerms;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * @param discount what it took off the lines
 * @param giftQty what it earned of its gift, before stock is looked at
 * @param parts its discount by line, in the order of the lines' keys; empty where it has none
 * @param sets of a deal, with the {@code units} that made them
 */
public record AppliedOffer(
    OfferTerms terms,
    long discount,
    long shippingWaived,
    long giftQty,
    List<Long> parts,
    long sets,
    List<Units> units) {

  public record Units(
      String variantId,
      long bought,
      long rewarded,
      @Schema(description = "The line's own, on the integration's routes")
          @JsonInclude(JsonInclude.Include.NON_NULL)
          @Nullable String id) {}

  public static AppliedOffer of(OfferTerms terms, Award award, Basket basket) {
    Award.Sets sets = award.sets();
    List<Units> units =
        sets == null
            ? List.of()
            : IntStream.range(0, basket.lines().size())
                .filter(i -> sets.bought()[i] + sets.rewarded()[i] > 0)
                .mapToObj(
                    i ->
                        new Units(
                            basket.lines().get(i).article().variantId(),
                            sets.bought()[i],
                            sets.rewarded()[i],
                            basket.lines().get(i).line().id()))
                .toList();
    return new AppliedOffer(
        terms,
        award.discount(),
        award.shippingWaived(),
        award.giftQty(),
        unboxed(award.parts()),
        sets == null ? 0 : sets.count(),
        units);
  }

  /** A large quote has millions of parts, which as objects would take three times the room. */
  private static List<Long> unboxed(long[] parts) {
    return new AbstractList<>() {
      @Override
      public Long get(int index) {
        return parts[index];
      }

      @Override
      public int size() {
        return parts.length;
      }
    };
  }
}
