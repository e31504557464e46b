package dev.mizan.system.faults;

import dev.mizan.system.client.Flags;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.StoreLink;
import dev.mizan.system.client.TestSandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts what a {@link FaultRun} needs. Ends with 1 if anything is wrong, 2 for a bad option. */
public final class FaultCommand {
  private final long seed;
  private final long orders;
  private final int faults;
  private final Optional<Path> mongod;
  private final Optional<String> only;
  private final Optional<StoreLink> link = StoreLink.ofThisRun();

  private FaultCommand(Flags flags) {
    seed = flags.number("--seed", 1);
    orders = flags.number("--orders", 10_000);
    faults = (int) flags.number("--faults", 35);
    mongod = flags.text("--mongod").map(Path::of);
    only = flags.text("--only");
    if (mongod.isPresent() && !Files.isExecutable(mongod.get())) {
      throw new IllegalArgumentException("--mongod: there is no program at " + mongod.get());
    }
    List<String> parts =
        new ArrayList<>(Fault.parts(mongod.isPresent() ? Fault.MONGODB : Fault.STORE));
    if (link.isPresent() && mongod.isPresent()) {
      parts.add(Fault.NETWORK);
    }
    if (only.isPresent() && !parts.contains(only.get())) {
      throw new IllegalArgumentException("--only must be one of " + String.join(", ", parts));
    }
  }

  public static void main(String[] args) {
    FaultCommand command;
    try {
      command =
          new FaultCommand(
              new Flags(List.of(args), "--seed", "--orders", "--faults", "--mongod", "--only"));
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    System.exit(command.passes() ? 0 : 1);
  }

  private boolean passes() {
    if (mongod.isEmpty()) {
      return passesOn(null);
    }
    System.out.println("Starting a MongoDB replica set of three");
    try (ReplicaSet mongodb =
        new ReplicaSet(mongod.get(), Launch.freshFolder("faults-mongodb"), link.orElse(null))) {
      return passesOn(mongodb);
    }
  }

  private boolean passesOn(@Nullable ReplicaSet mongodb) {
    System.out.println("Starting an empty sandbox with two replicas of each service");
    Map<String, String> settings = TestSandbox.environment();
    if (mongodb != null) {
      settings.put("MIZAN_MONGODB_URL", mongodb.url());
    }
    try (Launch launch =
        Launch.of(Launch.freshFolder("faults"), settings, "--empty", "--replicas", "2")) {
      Sandbox sandbox = launch.awaitReady();
      FaultRun.Plan plan = new FaultRun.Plan(seed, orders, faults, targetsIn(sandbox));
      return new FaultRun(sandbox, mongodb, plan, System.out).run().isEmpty();
    }
  }

  private List<String> targetsIn(Sandbox sandbox) {
    List<String> all = new ArrayList<>(Fault.targetsIn(sandbox));
    if (mongod.isPresent()) {
      all.add(Fault.MONGODB);
      link.ifPresent(present -> all.add(Fault.NETWORK));
    }
    if (only.isPresent() && !all.contains(only.get())) {
      throw new IllegalStateException(
          only.get() + " is not the sandbox's own, so it is left alone");
    }
    return only.map(List::of).orElse(all);
  }
}
