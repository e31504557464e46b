package dev.mizan.loyalty.settings;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Revision;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Body;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Looks a definition up as it was at some moment. */
public final class Revisions {
  private static final int PAGE = 20;

  /** A change may take this long to be seen anyway. */
  private static final Duration RECENT = Duration.ofSeconds(1);

  private Revisions() {}

  /** All that there were, by id. */
  public static <T extends Body> Map<String, T> allAt(
      Definitions<T> definitions, Instant moment, Instant now) {
    Map<String, T> then = new TreeMap<>();
    List<String> changedSince = new ArrayList<>();
    for (Stored<T> stored : definitions.snapshot().values()) {
      if (stored.updatedAt().isAfter(moment)) {
        changedSince.add(stored.id());
      } else {
        then.put(stored.id(), stored.value());
      }
    }
    if (now.isAfter(moment.plus(RECENT))) {
      definitions.deleted().entrySet().stream()
          .filter(deletion -> deletion.getValue().at().isAfter(moment))
          .forEach(deletion -> changedSince.add(deletion.getKey()));
    }
    for (String id : changedSince) {
      at(definitions, id, moment).map(Revision::value).ifPresent(value -> then.put(id, value));
    }
    return then;
  }

  /** Empty if it did not exist yet. */
  public static <T extends Body> Optional<Revision<T>> at(
      Definitions<T> definitions, String id, Instant moment) {
    List<Revision<T>> page = definitions.revisions(id, Long.MAX_VALUE, PAGE);
    while (!page.isEmpty()) {
      for (Revision<T> revision : page) {
        if (!revision.at().isAfter(moment)) {
          return Optional.of(revision);
        }
      }
      long older = page.get(page.size() - 1).version() - 1;
      page = older > 0 ? definitions.revisions(id, older, PAGE) : List.of();
    }
    return Optional.empty();
  }
}
