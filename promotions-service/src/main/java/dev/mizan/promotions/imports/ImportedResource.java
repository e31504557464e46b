package dev.mizan.promotions.imports;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.contracts.imports.PromotionImport;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.imports.Change;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.promotions.offers.Offers;
import dev.mizan.promotions.rules.Rules;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import dev.mizan.web.json.MergePatch;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the price rules and offers that other services' imports bring. */
@Singleton
@Path(PromotionImport.PATH)
@RolesAllowed(Roles.SERVICE)
public final class ImportedResource {
  private final Registry registry;
  private final Rules rules;
  private final Offers offers;
  private final Binder binder;

  ImportedResource(Registry registry, Rules rules, Offers offers, Binder binder) {
    this.registry = registry;
    this.rules = rules;
    this.offers = offers;
    this.binder = binder;
  }

  @POST
  public PromotionImport.Answer take(PromotionImport request) {
    registry.catchUp();
    Tally tally = new Tally(request.growth());
    try {
      count(rules.definitions(), request.rules(), tally);
      count(offers.definitions(), request.offers(), tally);
    } catch (InvalidInput invalid) {
      return new PromotionImport.Answer(
          PromotionImport.Changes.NONE, 0, null, invalid.problems().get(0).message());
    }
    try {
      registry.capacity().requireRoomFor(tally.growth);
    } catch (ApiError full) {
      return new PromotionImport.Answer(tally.changes, tally.growth, full.getMessage(), null);
    }
    if (request.author() != null) {
      write(rules.definitions(), request.rules(), request.author());
      write(offers.definitions(), request.offers(), request.author());
    }
    return new PromotionImport.Answer(tally.changes, tally.growth, null, null);
  }

  private static final class Tally {
    private PromotionImport.Changes changes = PromotionImport.Changes.NONE;
    private long growth;

    Tally(long growth) {
      this.growth = growth;
    }
  }

  private <T extends Body> void count(
      Definitions<T> all, List<PromotionImport.Edit> edits, Tally tally) {
    for (PromotionImport.Edit edit : edits) {
      Stored<T> stored = all.snapshot().get(edit.id());
      T before = stored == null ? null : stored.value();
      T after = edit.patch() == null ? null : patched(all, before, edit);
      Change change = after == null ? null : Change.of(before, after);
      tally.growth += all.kind().weight(after) - all.kind().weight(before);
      tally.changes =
          tally.changes.plus(
              new PromotionImport.Changes(
                  change == Change.CREATED ? 1 : 0,
                  change == Change.UPDATED ? 1 : 0,
                  change == Change.UNCHANGED ? 1 : 0,
                  before != null && after == null ? 1 : 0));
    }
  }

  private <T extends Body> void write(
      Definitions<T> all, List<PromotionImport.Edit> edits, String author) {
    Map<String, PromotionImport.Edit> kept =
        edits.stream()
            .filter(edit -> edit.patch() != null)
            .collect(Collectors.toMap(PromotionImport.Edit::id, edit -> edit));
    if (!kept.isEmpty()) {
      all.editAll(
          kept.keySet(),
          (id, present) -> patched(all, present, Objects.requireNonNull(kept.get(id))),
          author);
    }
    all.deleteAll(
        edits.stream().map(PromotionImport.Edit::id).filter(id -> !kept.containsKey(id)).toList(),
        author);
  }

  private <T extends Body> T patched(
      Definitions<T> all, @Nullable T present, PromotionImport.Edit edit) {
    JsonNode base =
        present == null
            ? Json.MAPPER.createObjectNode().put("name", edit.name())
            : Json.tree(present);
    try {
      return binder.bind(
          MergePatch.apply(base, Json.read(Objects.requireNonNull(edit.patch()), JsonNode.class)),
          all.kind().type());
    } catch (InvalidInput invalid) {
      throw new InvalidInput(
          "file",
          "would spoil the "
              + all.kind().name()
              + " \""
              + edit.name()
              + "\": "
              + invalid.getMessage());
    }
  }
}
