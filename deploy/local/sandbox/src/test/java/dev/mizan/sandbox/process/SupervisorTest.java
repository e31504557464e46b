package dev.mizan.sandbox.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
  @TempDir private Path folder;

  /** Takes the file that says it is ready, and how many seconds it needs to stop. */
  public static final class Idler {
    public static void main(String[] args) throws IOException, InterruptedException {
      long stopping = Duration.ofSeconds(Long.parseLong(args[1])).toNanos();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> LockSupport.parkNanos(stopping)));
      Files.writeString(Path.of(args[0]), "");
      new CountDownLatch(1).await();
    }
  }

  @Test
  void aStoreThatCtrlCEndsBeforeItsTurnIsNotStartedAgain() throws Exception {
    Supervisor supervisor =
        new Supervisor(
            List.of(idler("store", 0), idler("pricing-service", 2)),
            DataFolder.lock(folder.resolve("data")));
    supervisor.start();
    long store = pidOf("store");

    ProcessHandle.of(store).orElseThrow().destroy();
    supervisor.stop();

    assertThat(pidOf("store")).isEqualTo(store);
  }

  private long pidOf(String part) throws IOException {
    Path processes = folder.resolve("data").resolve(DataFolder.PROCESSES);
    return new ObjectMapper().readTree(processes.toFile()).get(part).get("pid").asLong();
  }

  private Program idler(String name, int secondsToStop) throws IOException, URISyntaxException {
    Path code = Files.createDirectories(folder.resolve("code"));
    Files.writeString(code.resolve("empty.dat"), "");
    Path classes = Path.of(Idler.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path ready = folder.resolve(name + ".ready");
    return new Program(
        name,
        name,
        0,
        new Program.Code(code, List.of(classes.toString())),
        List.of(),
        List.of(Idler.class.getName(), ready.toString(), "" + secondsToStop),
        Map.of(),
        () -> Files.exists(ready));
  }
}
