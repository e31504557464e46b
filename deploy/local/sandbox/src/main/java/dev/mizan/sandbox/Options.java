package dev.mizan.sandbox;

import dev.mizan.sandbox.process.CannotStart;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

record Options(
    int port, Path data, boolean empty, Map<String, Integer> replicas, boolean untilStdinCloses) {
  static final String USAGE =
      """
      Usage: ./run [options]

        --port N              the gateway's port (8080); 0 takes a free one
        --data DIR            the folder that holds all state (.mizan)
        --empty               leave out the demo shop
        --replicas N          run N of each service, or of some: pricing=2,coupon=2
        --build-only          build what is stale, and start nothing
        --no-build            start what is built, even if it is stale
        --until-stdin-closes  stop when standard input ends, for a program that starts the sandbox
      """;

  private static final int MOST_REPLICAS = 8;

  static Options parse(List<String> arguments, Path home) {
    int port = 8080;
    Path data = home.resolve(".mizan");
    boolean empty = false;
    boolean untilStdinCloses = false;
    Map<String, Integer> replicas = new HashMap<>();
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String option = rest.pop();
      int equals = option.indexOf('=');
      if (equals > 0) {
        rest.push(option.substring(equals + 1));
        option = option.substring(0, equals);
      }
      switch (option) {
        case "--port" -> port = number(option, value(option, rest), 0, 65_535);
        case "--data" -> data = Path.of(value(option, rest));
        case "--replicas" -> replicas.putAll(replicas(value(option, rest)));
        case "--empty" -> empty = true;
        case "--until-stdin-closes" -> untilStdinCloses = true;
        case "--no-build" -> {} // The script has acted on it.
        default -> throw new CannotStart("There is no option " + option + ".\n\n" + USAGE);
      }
    }
    return new Options(port, data.toAbsolutePath().normalize(), empty, replicas, untilStdinCloses);
  }

  int replicasOf(String service) {
    return replicas.getOrDefault(service, 1);
  }

  private static Map<String, Integer> replicas(String text) {
    Map<String, Integer> counts = new HashMap<>();
    for (String entry : text.split(",")) {
      int equals = entry.indexOf('=');
      int count = number("--replicas", entry.substring(equals + 1), 1, MOST_REPLICAS);
      List<String> services =
          equals < 0 ? Installation.SERVICES : List.of(service(entry.substring(0, equals)));
      services.forEach(service -> counts.put(service, count));
    }
    return counts;
  }

  private static String service(String name) {
    String service = name.endsWith("-service") ? name : name + "-service";
    if (!Installation.SERVICES.contains(service)) {
      throw new CannotStart(
          "--replicas names " + name + ", which is none of " + Installation.SERVICES + ".");
    }
    return service;
  }

  private static String value(String option, Deque<String> rest) {
    if (rest.isEmpty() || rest.getFirst().isEmpty() || rest.getFirst().startsWith("--")) {
      throw new CannotStart(option + " needs a value.");
    }
    return rest.pop();
  }

  private static int number(String option, String text, int least, int most) {
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw new CannotStart(
          "%s takes a number from %s to %s, not \"%s\".".formatted(option, least, most, text));
    }
    return number;
  }
}
