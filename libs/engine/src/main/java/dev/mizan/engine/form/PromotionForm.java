package dev.mizan.engine.form;

import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.input.Weighed;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A promotion as a merchant writes it, saved or as a draft. Its amounts are in major units. */
public interface PromotionForm<T extends Terms> extends Body, Weighed, Levelled {
  int MAX_TARGETS = 10_000;
  int MAX_NAME = 200;
  int BYTES_A_LISTED_ID = 250;
  int MAX_QUANTITY = Line.MAX_QUANTITY;

  /** Never live, and refused by a PATCH, since it ends before it starts. */
  String NEVER = "\"startAt\": \"2999-01-01T00:00:00Z\", \"endAt\": \"2000-01-01T00:00:00Z\"";

  @Nullable String name();

  Lifetime lifetime();

  Clauses clauses();

  T terms(String id, Instant createdAt, Shop shop);

  /** What a cart must hold for it to apply, as far as its older fields say. */
  List<Trigger> lineTriggers();

  /** The ids of the catalogue that its older fields name. */
  List<Reference> listed();

  /** What its own fields allow, and its author may not have meant. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** The code that must be entered for it. */
  default @Nullable CouponCode unlockedBy() {
    return clauses().code();
  }

  /** Each of its conditions, by its path. */
  default Map<String, Expression> expressions() {
    Map<String, Expression> all = new LinkedHashMap<>();
    Optional.ofNullable(clauses().when()).ifPresent(when -> all.put("when", when));
    Optional.ofNullable(clauses().target()).ifPresent(target -> all.put("target", target));
    return all;
  }

  default List<Reference> references() {
    List<Reference> all = new ArrayList<>(listed());
    expressions().forEach((path, expression) -> all.addAll(Reference.in(path, expression)));
    return all;
  }

  /** How many ids it holds. */
  default int listedIds() {
    return listed().stream().mapToInt(reference -> reference.ids().size()).sum()
        + expressions().values().stream().mapToInt(Expression::valueCount).sum();
  }

  @Override
  default long heapBytes() {
    return USUAL_BYTES + (long) BYTES_A_LISTED_ID * listedIds();
  }

  @Override
  default int level() {
    return clauses().equals(Clauses.NONE) ? FIRST : CURRENT;
  }

  @Override
  default String standIn() {
    return "{\"isActive\": false, " + NEVER + "}";
  }
}
