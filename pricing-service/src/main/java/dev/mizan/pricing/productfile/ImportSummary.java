package dev.mizan.pricing.productfile;

import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.csv.reading.TableReport;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What an import did, or would do. Its own counts are of products. */
public record ImportSummary(
    long rows,
    long created,
    long updated,
    long unchanged,
    @Schema(description = "How the file was read") TableReport file,
    long categoriesCreated,
    @Schema(description = "The price rules of the sale prices") PromotionImport.Changes saleRules) {

  /** A job's stored result may lack the rules. */
  public ImportSummary {
    saleRules = Objects.requireNonNullElse(saleRules, PromotionImport.Changes.NONE);
  }

  long products() {
    return created + updated + unchanged;
  }
}
