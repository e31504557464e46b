package dev.mizan.pricing.webhook;

import dev.mizan.contracts.events.EventTypes;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import jakarta.validation.constraints.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Where a shop wants some of the events. */
public record Webhook(
    @Size(min = 1, max = 2_000) String url,
    @Schema(description = "Types of event, or their beginnings, such as dev.mizan.points.")
        @Size(min = 1, max = 50)
        List<String> events,
    @Default("true") boolean isActive)
    implements Body {
  private static final List<String> TYPES =
      Stream.concat(
              Arrays.stream(OrderEvent.Type.values()).map(OrderEvent.Type::cloudEventType),
              EventTypes.ALL.stream())
          .toList();

  @Override
  public void check(Problems problems, Shop shop) {
    if (problems.isSound("url")) {
      problems.attempt("url", () -> Destinations.parse(url));
    }
    for (int i = 0; i < events.size(); i++) {
      String wanted = events.get(i);
      if (TYPES.stream().noneMatch(type -> covers(wanted, type))) {
        problems
            .in("events")
            .at(i)
            .reject(
                ProblemCode.NOT_A_CHOICE.of(
                    "must be one of "
                        + String.join(", ", TYPES)
                        + ", or the beginning of one up to a dot"));
      }
    }
  }

  boolean wants(String type) {
    return isActive && events.stream().anyMatch(wanted -> covers(wanted, type));
  }

  private static boolean covers(String wanted, String type) {
    return wanted.endsWith(".") ? type.startsWith(wanted) : type.equals(wanted);
  }
}
