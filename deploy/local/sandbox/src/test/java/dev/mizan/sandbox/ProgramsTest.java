package dev.mizan.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.sandbox.process.DataFolder;
import dev.mizan.sandbox.process.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
  private static final Map<String, String> OUTSIDE_STORES =
      Map.of("MIZAN_MONGODB_URL", "mongodb://127.0.0.1:1", "MIZAN_KAFKA_SERVERS", "127.0.0.1:1");

  @TempDir private Path home;
  @TempDir private Path data;

  @BeforeEach
  void install() throws IOException {
    for (String service : Installation.SERVICES) {
      Path folder = Files.createDirectories(home.resolve("lib").resolve(service));
      Files.createFile(folder.resolve(Installation.QUARKUS_JAR));
    }
  }

  @Test
  void aFirstStartLeavesOutTheWarmUp() {
    assertThat(settings()).containsEntry("MIZAN_WARM_UP", "0s");
  }

  @Test
  void aLaterStartWarmsUpThoughItsBrokerIsElsewhere() throws IOException {
    Files.createFile(data.resolve("lock"));

    assertThat(settings()).doesNotContainKey("MIZAN_WARM_UP");
  }

  private Map<String, String> settings() {
    return new Programs(
            new Installation(home), DataFolder.lock(data), new Ports(), OUTSIDE_STORES, null)
        .all(Options.parse(List.of("--empty"), home), "http://localhost:8080")
        .get(0)
        .environment();
  }
}
