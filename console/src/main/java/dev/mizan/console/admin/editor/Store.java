package dev.mizan.console.admin.editor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.history.Revision;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.sheet.Fact;
import dev.mizan.console.admin.state.Statuses;
import dev.mizan.console.api.Answer;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Written;
import dev.mizan.console.visit.Visit;
import jakarta.inject.Singleton;
import java.util.List;

/** The API's usual routes, for any kind. */
@Singleton
public record Store(Api api, Visit visit, Statuses statuses) {
  private static final int MOST_REVISIONS = 1_000;

  public Answer<JsonNode> read(Kind kind, String id) {
    return api.get(kind.itemPath(), id).as(JsonNode.class);
  }

  public Shown shown(Kind kind, JsonNode document, List<Fact> summary) {
    Item item = Item.of(document);
    return new Shown(
        kind, document, item, title(kind, document), statuses.of(kind, document), summary);
  }

  String title(Kind kind, JsonNode document) {
    return kind.isSettings()
        ? visit.words().say(kind.key("title"))
        : Item.of(document).title(kind, visit.words());
  }

  public Answer<Written<JsonNode>> create(Kind kind, JsonNode document) {
    return creating(kind, document).written(JsonNode.class);
  }

  public Call creating(Kind kind, JsonNode document) {
    // Version 0 is the one that nothing has, so a taken id is refused and not overwritten.
    Call call =
        kind.isNamed()
            ? api.put(kind.itemPath(), document.path("id").asText()).ifMatch(0)
            : api.post(kind.path());
    return call.body(document);
  }

  public Answer<Written<JsonNode>> patch(Kind kind, String id, long version, JsonNode patch) {
    return api.patch(kind.itemPath(), id).ifMatch(version).body(patch).written(JsonNode.class);
  }

  Call history(Kind kind, String id) {
    return api.get(kind.itemPath() + "/history", id);
  }

  /** What was saved after a version, newest first. */
  Answer<List<Revision>> since(Kind kind, String id, long version) {
    if (!kind.hasHistory()) {
      return new Answer.Ok<>(List.of());
    }
    return history(kind, id)
        .query("limit", MOST_REVISIONS)
        .listOf(Revision.class)
        .map(
            page ->
                page.items().stream().filter(revision -> revision.version() > version).toList());
  }
}
