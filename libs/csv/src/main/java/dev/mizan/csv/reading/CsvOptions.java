package dev.mizan.csv.reading;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The parameters that settle what a file leaves open. */
public record CsvOptions(
    @Schema(description = "The file's code page", examples = "windows-1255") @JsonAlias("charset")
        @Nullable String encoding,
    @Schema(description = "The mark before the decimals") @Nullable Decimal decimal,
    @Schema(description = "Whether 01/02/2024 has the day or the month first")
        @Nullable DateOrder dateOrder,
    @Schema(description = "The currency of rows that name none; by default the shop's")
        @Nullable Currency currency,
    @Schema(description = "False for a list of codes without a heading") @Default("true")
        boolean header,
    @Schema(
            description = "Where Mizan's columns stand in any other table, as a JSON object",
            examples = "{\"title\": \"Name\"}")
        @Size(max = 8_000)
        @Nullable String mapping,
    @Schema(
            description = "Reads the file in this layout; by default its headings tell",
            examples = "shopify")
        @Size(max = 40)
        @Nullable String layout,
    @Schema(description = "Of a workbook; by default the one that has the table") @Size(max = 100)
        @Nullable String sheet)
    implements Body {
  public static final CsvOptions NONE =
      new CsvOptions(null, null, null, null, true, null, null, null);

  public enum Decimal {
    @JsonProperty("point")
    POINT,
    @JsonProperty("comma")
    COMMA
  }

  public enum DateOrder {
    @JsonProperty("dmy")
    DAY_FIRST,
    @JsonProperty("mdy")
    MONTH_FIRST
  }

  @Override
  public void check(Problems problems, Shop shop) {
    problems.attempt("mapping", this::mapped);
    if (encoding != null && Encodings.named(encoding).isEmpty()) {
      problems.add(
          "encoding",
          "must name an encoding, such as utf-8, windows-1252, windows-1255 or windows-1256");
    }
  }

  /**
   * Adds the charset of a Content-Type. UTF-8 needs no telling, and many clients claim it or
   * Latin-1 of any file, so those two say nothing.
   */
  public CsvOptions withContentType(@Nullable MediaType type) {
    String declared = type == null ? null : type.getParameters().get(MediaType.CHARSET_PARAMETER);
    if (encoding != null || declared == null) {
      return this;
    }
    Set<Charset> habitual =
        Set.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII);
    return Encodings.named(declared)
        .filter(charset -> !habitual.contains(charset))
        .map(
            charset ->
                new CsvOptions(
                    charset.name(), decimal, dateOrder, currency, header, mapping, layout, sheet))
        .orElse(this);
  }

  Mapping mapped() {
    return Mapping.parse(mapping);
  }

  CsvOptions onSheet(@Nullable String name) {
    return new CsvOptions(encoding, decimal, dateOrder, currency, header, mapping, layout, name);
  }

  public Currency currencyIn(Shop shop) {
    return currency == null ? shop.currency() : currency;
  }
}
