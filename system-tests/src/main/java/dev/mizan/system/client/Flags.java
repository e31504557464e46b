package dev.mizan.system.client;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A command's options, each a name and a value. A bad one is an IllegalArgumentException. */
public final class Flags {
  private final Map<String, String> given = new HashMap<>();

  public Flags(List<String> args, String... known) {
    for (int i = 0; i < args.size(); i += 2) {
      String name = args.get(i);
      if (!List.of(known).contains(name)) {
        throw new IllegalArgumentException(name + " is not one of " + String.join(", ", known));
      }
      if (i + 1 == args.size()) {
        throw new IllegalArgumentException(name + " needs a value");
      }
      given.put(name, args.get(i + 1));
    }
  }

  public Optional<String> text(String name) {
    return Optional.ofNullable(given.get(name));
  }

  public long number(String name, long otherwise) {
    String text = given.get(name);
    if (text != null && !text.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(name + " must be a whole number from 1 to 999999999");
    }
    return text == null ? otherwise : Long.parseLong(text);
  }
}
