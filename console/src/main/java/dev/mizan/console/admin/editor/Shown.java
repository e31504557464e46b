package dev.mizan.console.admin.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.State;
import dev.mizan.console.admin.kind.Status;
import dev.mizan.console.admin.sheet.Fact;
import dev.mizan.console.visit.Links;
import java.util.List;

/** A stored thing, as a list or its own page shows it. */
public record Shown(
    Kind kind, JsonNode document, Item item, String title, Status status, List<Fact> summary) {
  public State state() {
    return status.state();
  }

  public String link(String action) {
    return kind.link(action, item.id());
  }

  /** Where its name leads. */
  public String page() {
    return kind.nature() == Kind.Nature.PROFILE
        ? "/console/customers/" + Links.encode(item.id())
        : link("edit");
  }
}
