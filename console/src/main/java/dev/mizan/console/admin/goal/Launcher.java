package dev.mizan.console.admin.goal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sentence.Sentences;
import dev.mizan.console.admin.transfer.Job;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.api.Written;
import dev.mizan.console.visit.Links;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes all of a plan. Where one part is refused, those made before it are deleted again. */
@RequestScoped
class Launcher {
  private static final int LONGEST_NAME = 200;

  private final Api api;
  private final Store store;
  private final Sentences sentences;
  private final List<Shown> made = new ArrayList<>();
  private final List<Written.Warning> warnings = new ArrayList<>();

  /**
   * @param address the page to go on to
   */
  record Launched(String address, List<Written.Warning> warnings) {}

  Launcher(Api api, Store store, Sentences sentences) {
    this.api = api;
    this.store = store;
    this.sentences = sentences;
  }

  /**
   * @param key the same for every try of one form
   */
  Answer<Launched> launch(Plan plan, String key) {
    try {
      check(plan);
      for (Plan.Draft draft : plan.drafts()) {
        if (draft.kind().equals(PromotionKinds.GIFTS) && plan.stock() != null) {
          // Before its rule, since a live gift without stock blocks the checkout.
          api.post("/admin/gift-stock/adjust")
              .idempotencyKey(key + "-" + plan.stock().hashCode())
              .body(plan.stock())
              .as(JsonNode.class)
              .orThrow();
        }
        create(draft, plan);
      }
      return new Answer.Ok<>(
          new Launched(finish(plan, made.get(made.size() - 1)), List.copyOf(warnings)));
    } catch (Refused refused) {
      Collections.reverse(made);
      List<Shown> left =
          made.stream()
              .filter(
                  part ->
                      api.delete(part.kind().itemPath(), part.item().id())
                          .as(JsonNode.class)
                          .refusal()
                          .isPresent())
              .toList();
      boolean unsure = !left.isEmpty() || refused.failure().status() >= 500;
      return new Answer.Failed<>(unsure ? Failure.of(503, "PARTLY_MADE") : refused.failure());
    }
  }

  /** A simulation reads its drafts as a save would, before it looks at the cart. */
  private void check(Plan plan) {
    ObjectNode trial = plan.trial("").retain("drafts");
    trial.putArray("items");
    api.post("/admin/simulate")
        .body(trial)
        .as(JsonNode.class)
        .refusal()
        .filter(failure -> failure.is("VALIDATION_ERROR"))
        .ifPresent(
            failure -> {
              throw new Refused(failure);
            });
  }

  private void create(Plan.Draft draft, Plan plan) {
    ObjectNode document = draft.document().deepCopy();
    if (document.at("/gives/couponId").asText().equals(CustomerGoals.ITS_COUPON)) {
      document.withObjectProperty("gives").put("couponId", made.get(0).item().id());
    }
    if (!document.hasNonNull("name")) {
      Plan.Draft telling =
          document.path("type").asText().equals("unlock") ? plan.drafts().get(1) : draft;
      String headline = sentences.headline(telling.kind(), telling.document());
      document.put(
          "name",
          headline.substring(
              0,
              headline.offsetByCodePoints(
                  0, Math.min(LONGEST_NAME / 2, headline.codePointCount(0, headline.length())))));
    }
    Written<JsonNode> created = store.create(draft.kind(), document).orThrow();
    made.add(store.shown(draft.kind(), created.value(), List.of()));
    warnings.addAll(created.warnings());
  }

  private String finish(Plan plan, Shown main) {
    if (plan.codes() == null) {
      return main.link("edit");
    }
    String id = main.item().id();
    Job job = api.post("/admin/coupons/{}/codes", id).body(plan.codes()).as(Job.class).orThrow();
    return "/console/coupons/" + Links.encode(id) + "/codes?job=" + Links.encode(job.id());
  }
}
