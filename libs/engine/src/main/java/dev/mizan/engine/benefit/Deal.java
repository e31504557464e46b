package dev.mizan.engine.benefit;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.language.Expression;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Sets of units in the cart, of which some are rewarded: 3 for 2, any 3 for 100, a meal deal. */
public record Deal(
    List<Part> buy, List<Part> get, Effect effect, Pick pick, @Nullable Long maxSets) {
  public static final int MAX_PARTS = 6;

  public record Part(
      @Schema(description = "The lines that fit it; by default all that the offer targets")
          @Nullable Expression of,
      @Min(1) @Max(Line.MAX_QUANTITY) int qty)
      implements Body {

    public Condition<PricedLine> fits(@Nullable Currency currency) {
      return of == null ? All.of() : of.onLine(currency);
    }
  }

  public enum Pick {
    @JsonProperty("cheapest")
    CHEAPEST,
    @JsonProperty("dearest")
    DEAREST,
    @JsonProperty("each")
    EACH
  }

  /**
   * @param currency the promotion's own
   */
  public Benefit benefit(Discount cap, @Nullable Currency currency) {
    return (lines, shippingFee) -> new DealPricing(this, lines, currency).award(cap);
  }

  /** Those of {@code get} come first. */
  public List<Part> parts() {
    return Stream.concat(get.stream(), buy.stream()).toList();
  }

  static long units(List<Part> parts) {
    return parts.stream().mapToLong(Part::qty).sum();
  }
}
