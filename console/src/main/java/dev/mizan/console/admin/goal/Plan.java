package dev.mizan.console.admin.goal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.sheet.Documents;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one form makes, in the order in which it is made. The last draft is the promotion
 * itself, and the others serve it.
 *
 * @param stock an adjustment of the stock of its gift
 * @param codes a request for single-use codes of its coupon
 */
public record Plan(List<Draft> drafts, @Nullable ObjectNode stock, @Nullable ObjectNode codes) {
  /** Stands for the id of the plan's coupon, until that has been made. */
  public static final String ITS_COUPON = "?";

  public record Draft(Kind kind, ObjectNode document) {}

  public static Plan of(Draft... drafts) {
    return new Plan(List.of(drafts), null, null);
  }

  public Draft main() {
    return drafts.get(drafts.size() - 1);
  }

  /**
   * The part of a simulation or a backtest that tries it: switched on, in its own currency, and
   * with its code entered.
   *
   * @param id of the stored promotion that it stands in for, or empty
   */
  public ObjectNode trial(String id) {
    ObjectNode request = Documents.empty();
    for (Draft draft : drafts) {
      if (draft.kind().isPromotion()) {
        ObjectNode document = draft.document().deepCopy().put(draft.kind().switchField(), true);
        if (!id.isEmpty() && !document.has("id")) {
          document.put("id", id);
          if (document.path("issuedOnly").asBoolean()
              && !document.path("type").asText().equals("unlock")) {
            // Its stored code is withheld, and a draft's is not.
            document.put("code", id);
          }
        }
        request.withObjectProperty("drafts").withArrayProperty(draft.kind().slug()).add(document);
        Stream.of("code", "couponCode")
            .flatMap(name -> document.findValuesAsText(name).stream())
            .forEach(code -> request.put("couponCode", code));
        document
            .findValuesAsText("currency")
            .forEach(currency -> request.put("currency", currency));
      }
    }
    return request;
  }
}
