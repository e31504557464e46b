package dev.mizan.console.admin.goal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.editor.Store;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.parts.JointWrites;
import dev.mizan.console.admin.sentence.GeneratedNames;
import dev.mizan.console.admin.transfer.Job;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Failure;
import dev.mizan.console.api.Refused;
import dev.mizan.console.api.Written;
import dev.mizan.console.form.Form;
import dev.mizan.console.visit.Links;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Makes all of a plan, each part once however often its form is sent. Where one part is refused,
 * those made before it are deleted again. Where one gets no answer they stay, since it may have
 * been made too, and the next try finishes the plan.
 */
@RequestScoped
public class Launcher {
  /**
   * Added to a form's key when its parts have been deleted, so that the next try makes new ones.
   */
  private static final String TAKEN_BACK = "~";

  private final Api api;
  private final Store store;
  private final GeneratedNames names;
  private final JointWrites writes;
  private final List<Shown> made = new ArrayList<>();
  private final List<Written.Warning> warnings = new ArrayList<>();

  /**
   * @param address the page to go on to
   */
  public record Launched(String address, List<Written.Warning> warnings) {}

  Launcher(Api api, Store store, GeneratedNames names, JointWrites writes) {
    this.api = api;
    this.store = store;
    this.names = names;
    this.writes = writes;
  }

  public Answer<Launched> launch(Plan plan, Form form) {
    return launch(plan, form, promotion -> {});
  }

  /**
   * @param lastStep is given the promotion, and may refuse it as any part may
   */
  public Answer<Launched> launch(Plan plan, Form form, Consumer<Shown> lastStep) {
    String key =
        Objects.requireNonNullElseGet(form.text("key"), () -> UUID.randomUUID().toString());
    try {
      check(plan);
      for (Plan.Draft draft : plan.drafts()) {
        if (draft.kind().equals(PromotionKinds.GIFTS) && plan.stock() != null) {
          // Before its rule, since a live gift without stock blocks the checkout.
          api.post("/admin/gift-stock/adjust")
              .idempotencyKey(key.replace(TAKEN_BACK, "") + "-" + plan.stock().hashCode())
              .body(plan.stock())
              .as(JsonNode.class)
              .orThrow();
        }
        create(draft, plan, key + "-" + made.size());
      }
      Shown promotion = made.get(made.size() - 1);
      writes.link(made.subList(0, made.size() - 1), promotion);
      lastStep.accept(promotion);
      return new Answer.Ok<>(new Launched(finish(plan, promotion), List.copyOf(warnings)));
    } catch (Refused refused) {
      Failure failure = refused.failure();
      if (made.isEmpty() || failure.code().startsWith("IDEMPOTENCY_")) {
        return new Answer.Failed<>(failure);
      }
      if (failure.status() >= 500 || !takeBack()) {
        return new Answer.Failed<>(Failure.of(503, "PARTLY_MADE"));
      }
      form.set("key", key + TAKEN_BACK);
      return new Answer.Failed<>(failure);
    }
  }

  /** Returns whether all the parts are gone. */
  private boolean takeBack() {
    Collections.reverse(made);
    return made.stream()
        .allMatch(
            part ->
                api.delete(part.kind().itemPath(), part.item().id())
                    .as(JsonNode.class)
                    .refusal()
                    .filter(failure -> !failure.is("NOT_FOUND"))
                    .isEmpty());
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

  private void create(Plan.Draft draft, Plan plan, String key) {
    ObjectNode document = draft.document().deepCopy();
    if (document.at("/gives/couponId").asText().equals(Plan.ITS_COUPON)) {
      document.withObjectProperty("gives").put("couponId", made.get(0).item().id());
    }
    if (!document.hasNonNull("name") && draft.kind().hasSentence()) {
      boolean unlocks = document.path("type").asText().equals("unlock");
      if (!unlocks) {
        document.setAll(names.of(draft.kind(), document));
      } else if (plan.drafts().size() > 1) {
        Plan.Draft unlocked = plan.drafts().get(1);
        document.set("name", names.of(unlocked.kind(), unlocked.document()).get("name"));
      }
    }
    if (!made.isEmpty() && made.size() < plan.drafts().size() - 1) {
      document.putObject("partOf").put("kind", "coupon").put("id", made.get(0).item().id());
    }
    Written<JsonNode> created =
        store
            .creating(draft.kind(), document)
            .idempotencyKey(key)
            .written(JsonNode.class)
            .orThrow();
    if (isGone(draft, created.value())) {
      throw new Refused(Failure.of(422, "IDEMPOTENCY_MISMATCH"));
    }
    made.add(store.shown(draft.kind(), created.value(), List.of()));
    warnings.addAll(created.warnings());
  }

  /** The answer may be that of an earlier try, whose part has been deleted since. */
  private boolean isGone(Plan.Draft draft, JsonNode created) {
    return store
        .read(draft.kind(), created.path("id").asText())
        .refusal()
        .filter(failure -> failure.is("NOT_FOUND"))
        .isPresent();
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
