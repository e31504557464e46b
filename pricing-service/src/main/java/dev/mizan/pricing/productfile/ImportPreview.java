package dev.mizan.pricing.productfile;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.data.imports.Change;
import dev.mizan.pricing.catalogue.Product;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The answer to a dry run. */
public record ImportPreview(
    @JsonUnwrapped ImportSummary summary,
    @Schema(description = "The file's first 1,000 products, as they would be stored")
        List<Entry> products) {
  static final int MOST_SHOWN = 1_000;

  public record Entry(
      String id,
      @JsonUnwrapped Product product,
      Change change,
      @Schema(description = "The file's sale prices, which become price rules") List<Sale> sales) {}

  @Schema(name = "ImportedSale")
  public record Sale(
      String variantId,
      Currency currency,
      BigDecimal price,
      @Nullable Instant startAt,
      @Nullable Instant endAt) {}
}
