package dev.mizan.sandbox.process;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** The folder that holds all of one sandbox's state, locked for as long as it runs. */
public final class DataFolder {
  public static final String ADDRESS = "sandbox.json";
  static final String PROCESSES = "processes.json";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String WORK = "running-code";
  private static final String DOWN = "kept-down";

  private final Path root;
  private final FileChannel lock;
  private final boolean isNew;

  private DataFolder(Path root, FileChannel lock, boolean isNew) {
    this.root = root;
    this.lock = lock;
    this.isNew = isNew;
  }

  public static DataFolder lock(Path root) {
    try {
      Files.createDirectories(root.resolve("logs"));
      Path lockFile = root.resolve("lock");
      boolean isNew = !Files.exists(lockFile);
      FileChannel lock =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new CannotStart(
            "The data folder %s is in use by another sandbox. Stop it, or choose another with --data."
                .formatted(root));
      }
      DataFolder folder = new DataFolder(root, lock, isNew);
      folder.forgetLastRun();
      Files.createDirectories(root.resolve(DOWN));
      return folder;
    } catch (IOException e) {
      throw new CannotStart("The data folder " + root + " cannot be written: " + e.getMessage(), e);
    }
  }

  /** Whether no sandbox has used this folder before. */
  public boolean isNew() {
    return isNew;
  }

  public Path resolve(String name) {
    return root.resolve(name);
  }

  /** Where a part's copy of its code lies while it runs. */
  public Path workFolder(String part) {
    return root.resolve(WORK).resolve(part);
  }

  Path log(String part) {
    return root.resolve("logs").resolve(part + ".log");
  }

  boolean isKeptDown(String part) {
    return Files.exists(root.resolve(DOWN).resolve(part));
  }

  /** Replaces a file in one step, so that no reader sees half of it. */
  public synchronized void writeJson(String name, Object value) {
    try {
      Path draft = root.resolve(name + ".next");
      JSON.writerWithDefaultPrettyPrinter().writeValue(draft.toFile(), value);
      Files.move(draft, root.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What {@code quarkus:dev} reads to join this sandbox. It lasts as long as the sandbox runs. */
  public void writeDevSettings(String role, Map<String, String> environment) {
    Properties settings = new Properties();
    environment.forEach(
        (name, value) -> {
          if (name.startsWith("MIZAN_")) {
            settings.put(name, value);
          }
        });
    // Above the defaults for Dev Services.
    settings.put("config_ordinal", "260");
    settings.put("quarkus.devservices.enabled", "false");
    if (role.endsWith("-service")) {
      settings.put("quarkus.oidc-client.grant.type", "client");
    }
    try {
      Path folder = Files.createDirectories(workFolder("dev"));
      // A temporary file is readable by its owner alone.
      Path draft = Files.createTempFile(folder, role, "");
      try (OutputStream file = Files.newOutputStream(draft)) {
        settings.store(file, null);
      }
      Files.move(draft, folder.resolve(role + ".properties"), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void release() throws IOException {
    Files.deleteIfExists(root.resolve(ADDRESS));
    delete(root.resolve(WORK));
    lock.close();
  }

  private void forgetLastRun() throws IOException {
    Files.deleteIfExists(root.resolve(ADDRESS));
    Files.deleteIfExists(root.resolve(PROCESSES));
    for (String part : Objects.requireNonNullElse(resolve(DOWN).toFile().list(), new String[0])) {
      Files.delete(resolve(DOWN).resolve(part));
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
