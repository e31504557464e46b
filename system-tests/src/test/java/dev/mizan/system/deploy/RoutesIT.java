package dev.mizan.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.ProjectFiles;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The sandbox's gateway reads deploy/routes.json itself. The other two must say the same. */
class RoutesIT {

  @Test
  void nginxHasTheTablesRoutes() {
    Map<String, String> routes = new TreeMap<>();
    Pattern.compile("\"~\\^(/[\\w/-]*)\\([^\"]*\" +([a-z-]+);")
        .matcher(ProjectFiles.text("deploy/compose/nginx/mizan.conf"))
        .results()
        .forEach(line -> routes.put(line.group(1), line.group(2)));
    assertThat(routes).isEqualTo(ProjectFiles.routes());
  }

  /** nginx takes the first that matches, where the others take the longest. */
  @Test
  void nginxHasNoRouteBehindAShorterOne() {
    String file = ProjectFiles.text("deploy/compose/nginx/mizan.conf");
    Set<String> prefixes = ProjectFiles.routes().keySet();
    for (String longer : prefixes) {
      prefixes.stream()
          .filter(shorter -> longer.startsWith(shorter + "/"))
          .forEach(
              shorter ->
                  assertThat(file).containsSubsequence("^" + longer + "(", "^" + shorter + "("));
    }
  }

  @Test
  void kubernetesHasTheTablesRoutesAndOneForUnknownOnes() {
    Map<String, String> routes = new TreeMap<>();
    for (JsonNode rule : ProjectFiles.tree("deploy/kubernetes/route.yaml").at("/spec/rules")) {
      for (JsonNode match : rule.get("matches")) {
        String path = match.at("/path/value").asText();
        assertThat(match.at("/path/type").asText())
            .isEqualTo(path.equals("/") ? "Exact" : "PathPrefix");
        routes.put(path, rule.at("/backendRefs/0/name").asText());
      }
    }
    assertThat(routes.remove("/api")).isEqualTo("pricing-service");
    assertThat(routes).isEqualTo(ProjectFiles.routes());
  }
}
