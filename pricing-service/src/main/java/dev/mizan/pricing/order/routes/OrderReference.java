package dev.mizan.pricing.order.routes;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.web.binding.Binder;
import jakarta.validation.constraints.Size;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A storefront's body, since customers cancel with it too. */
public record OrderReference(
    @Size(min = 1, max = 100) String orderId,
    @Schema(
            description =
                "For a merchant's cancellation, the status that was read. Another gets a 409")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable OrderStatus expectedStatus)
    implements Body.Storefront {
  private static final Pattern NARROWING =
      Pattern.compile(
          "dry[-_]?run|items|lines|amount(minor)?|shipping|quantity", Pattern.CASE_INSENSITIVE);

  /**
   * Other unknown fields are ignored, but whoever sends one of these expects less than all to move.
   */
  public static OrderReference read(ObjectNode body, Binder binder) {
    Problems problems = new Problems();
    OrderReference reference = binder.bind(body, OrderReference.class, problems);
    body.forEachEntry(
        (name, value) -> {
          boolean saysNothing =
              value.isNull() || (name.equals("dryRun") && value.equals(BooleanNode.FALSE));
          if (NARROWING.matcher(name).matches() && !saysNothing) {
            problems.add(
                name,
                "is not taken here, where the whole order moves at once; only a refund takes it");
          }
        });
    problems.throwIfAny();
    return reference;
  }
}
