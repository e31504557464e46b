package dev.mizan.system.client;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/**
 * One member of a {@link ReplicaSet}: a real MongoDB server, on loopback or behind a {@link
 * StoreLink}.
 */
public final class Mongod implements Freezable {
  private final String name;
  private final String host;
  private final int port = TestSandbox.freePort();
  private final ProcessBuilder launcher;
  private final Path log;
  private final MongoClient client;
  private volatile Process process;

  Mongod(Path program, Path folder, String name, @Nullable StoreLink link) {
    this.name = name;
    this.host = link == null ? "127.0.0.1" : StoreLink.STORE;
    this.log = folder.resolve(name + ".log");
    try {
      launcher =
          new ProcessBuilder(
                  program.toString(),
                  "--replSet=" + ReplicaSet.NAME,
                  "--dbpath=" + Files.createDirectories(folder.resolve(name)),
                  "--bind_ip=" + host,
                  "--port=" + port,
                  "--nounixsocket",
                  "--wiredTigerCacheSizeGB=0.5")
              .redirectErrorStream(true)
              .redirectOutput(Redirect.appendTo(log.toFile()));
      if (link != null) {
        launcher.command().addAll(0, link.atTheStore());
      }
      process = launcher.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    client =
        MongoClients.create(
            "mongodb://" + address() + "/?directConnection=true&serverSelectionTimeoutMS=500");
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  void start() {
    try {
      process = launcher.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long pid() {
    return process.pid();
  }

  String address() {
    return host + ":" + port;
  }

  boolean answers() {
    if (!process.isAlive()) {
      throw new IllegalStateException(name + " has ended; see " + log);
    }
    return !hello().isEmpty();
  }

  boolean isPrimary() {
    return hello().getBoolean("isWritablePrimary", false);
  }

  boolean isSecondary() {
    return hello().getBoolean("secondary", false);
  }

  /** By its log, since its own count of them also rises after every kill. */
  long rollbacks() {
    try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1)) {
      return lines.filter(line -> line.contains("Rollback summary")).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Document run(Document command) {
    return client.getDatabase("admin").runCommand(command);
  }

  void close() {
    client.close();
    kill();
  }

  private Document hello() {
    try {
      return run(new Document("hello", 1));
    } catch (MongoException silent) {
      return new Document();
    }
  }
}
