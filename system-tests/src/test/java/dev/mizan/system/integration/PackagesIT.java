package dev.mizan.system.integration;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mizan.system.SystemTest;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tests of the packages in integrations/ against the sandbox. */
class PackagesIT extends SystemTest {
  private static final Path FOLDER = ProjectFiles.file("integrations");

  @BeforeAll
  static void needsABuild() {
    assumeTrue(Files.exists(FOLDER.resolve("vendure/dist")), "integrations/ is not built");
  }

  @Test
  void theGuidesCommandsGiveAFirstDiscountAndTheClientAnOrder(@TempDir Path folder)
      throws Exception {
    List<String> steps =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(ProjectFiles.text("docs/integration.md"))
            .results()
            .map(block -> block.group(1).replace("http://localhost:8080", SANDBOX.url()))
            .toList();

    List<String> answers =
        run(folder, "bash", "-ec", String.join("echo\n", steps)).lines().toList();

    afterThisTest(
        () ->
            merchant
                .delete("/admin/offers/" + Json.of(answers.get(0)).at("/data/id").asText())
                .data());
    assertHas(Json.of(answers.get(1)), "{data: {total: 80}}");
    assertPasses(folder, "typescript");
  }

  @Test
  void aRealVendureAgreesToTheCent(@TempDir Path folder) throws Exception {
    assertPasses(folder, "vendure");
  }

  private static void assertPasses(Path folder, String workspace) throws Exception {
    assertThat(run(folder, "npm", "test", "--workspace", workspace))
        .containsPattern("(#|ℹ) pass [1-9]")
        .containsPattern("(#|ℹ) skipped 0");
  }

  private static String run(Path folder, String... command) throws Exception {
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(FOLDER.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("MIZAN_URL", SANDBOX.url());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES) && process.exitValue() == 0)
          .as(Files.readString(output))
          .isTrue();
      return Files.readString(output);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
