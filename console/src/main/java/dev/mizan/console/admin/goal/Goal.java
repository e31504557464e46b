package dev.mizan.console.admin.goal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Sheet;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a marketer sets out to do: the few questions that it takes, and what is made of the answers.
 *
 * @param slug its part of the panel's addresses and message keys
 */
public record Goal(String slug, String icon, Layout layout, Function<Answers, Plan> planner) {
  /** The full form of a kind, which makes just what was typed. */
  static Goal of(Kind kind) {
    return new Goal(
        kind.slug(),
        kind.icon(),
        kind.layout(),
        answers -> Plan.of(new Plan.Draft(kind, answers.all())));
  }

  /**
   * Whatever is wrong with the answers is marked in the sheet's form, and then there is no plan.
   */
  public Optional<Plan> plan(Sheet sheet) {
    ObjectNode typed = sheet.read();
    return sheet.form().isValid()
        ? Optional.of(planner.apply(new Answers(typed, sheet.form().text("key"))))
        : Optional.empty();
  }

  /** A challenge belongs to the loyalty programme, and past orders cannot be tried against one. */
  public boolean isChallenge() {
    return slug.equals("stamp-card");
  }

  public String key(String message) {
    return "goals." + slug + "." + message;
  }

  public String link() {
    return "/console/create/" + slug;
  }
}
