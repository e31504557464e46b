package dev.mizan.common.definition;

import dev.mizan.common.input.Binder;
import dev.mizan.common.input.Body;
import java.time.Instant;
import java.util.function.Function;

/** A kind of which there is exactly one, with a default for every field. */
public final class Setting<T extends Body> {
  public static final String ID = "shop";

  private final Definitions<T> definitions;
  private final Stored<T> defaults;

  public Setting(Kind<T> kind, Registry registry, Binder binder) {
    definitions = registry.open(kind);
    defaults = new Stored<>(ID, 0, Instant.EPOCH, Instant.EPOCH, binder.restore("{}", kind.type()));
  }

  /** From memory. It has version 0 until somebody changes it. */
  public Stored<T> current() {
    return definitions.snapshot().getOrDefault(ID, defaults);
  }

  public Stored<T> defaults() {
    return defaults;
  }

  public Stored<T> update(Function<Stored<T>, T> edit, String author) {
    return definitions.save(
        ID, present -> edit.apply(present == null ? defaults : present), author);
  }

  public Definitions<T> definitions() {
    return definitions;
  }
}
