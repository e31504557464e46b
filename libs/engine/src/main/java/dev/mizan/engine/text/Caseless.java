package dev.mizan.engine.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** For names that people type, whose letter case and outer spaces do not count. */
public final class Caseless {
  private Caseless() {}

  /** Through upper case, which joins the forms of a letter that lower case keeps apart. */
  public static String fold(String name) {
    return name.strip().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  public static Set<String> foldAll(Collection<String> names) {
    return names.stream().map(Caseless::fold).collect(Collectors.toSet());
  }

  public static boolean same(String one, String other) {
    return fold(one).equals(fold(other));
  }
}
