package dev.mizan.data.definition;

import dev.mizan.engine.input.Body;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.binding.Binder;
import java.time.Instant;
import java.util.function.Function;

/** A kind of which there is exactly one, with a default for every field. */
public final class Setting<T extends Body> {
  public static final String ID = "shop";
  private static final int VERSIONS_TRIED = 100;

  private final Definitions<T> definitions;
  private final Stored<T> defaults;

  public Setting(Kind<T> kind, Registry registry, Binder binder) {
    definitions = registry.open(kind);
    defaults = new Stored<>(ID, 0, Instant.EPOCH, Instant.EPOCH, binder.restore("{}", kind.type()));
  }

  /**
   * From memory. It has version 0 until somebody changes it. Where the stored one cannot be read
   * this is a 503, since the defaults in its place would give wrong prices.
   */
  public Stored<T> current() {
    Stored<T> stored = definitions.snapshot().get(ID);
    if (stored == null && definitions.isSetAside(ID)) {
      throw new ApiError(
          503,
          "SERVICE_UNAVAILABLE",
          "The stored "
              + definitions.kind().name()
              + " cannot be read; any PATCH of them restores their last readable version");
    }
    return stored == null ? defaults : stored;
  }

  public Stored<T> defaults() {
    return defaults;
  }

  /** What its first version was changed from: the defaults of the release that stored that. */
  public T original() {
    return definitions.original(ID).orElse(defaults.value());
  }

  public Stored<T> update(Function<Stored<T>, T> edit, String author) {
    return definitions.save(
        ID, present -> edit.apply(present == null ? lastReadable() : present), author);
  }

  public Definitions<T> definitions() {
    return definitions;
  }

  private Stored<T> lastReadable() {
    for (Revision<T> past : definitions.revisions(ID, Long.MAX_VALUE, VERSIONS_TRIED)) {
      if (past.value() != null) {
        return new Stored<>(ID, past.version(), past.createdAt(), past.at(), past.value());
      }
    }
    return defaults;
  }
}
