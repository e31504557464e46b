package dev.mizan.system.deploy;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Json;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the Kubernetes manifests must agree on among themselves, which no schema checks. */
class ManifestsIT {
  private static final String FOLDER = "deploy/kubernetes/";

  @Test
  void everyServiceIsFoundByAHeadlessServiceOfItsOwnPods() {
    for (String service : ProjectFiles.services()) {
      JsonNode headless =
          documents(service + ".yaml")
              .filter(each -> each.at("/spec/clusterIP").asText().equals("None"))
              .findAny()
              .orElseThrow();
      assertThat(headless.at("/spec/selector").path("app.kubernetes.io/name").asText())
          .isEqualTo(service);
      String setting = service.replace("-service", "").replace('-', '_').toUpperCase(Locale.ROOT);
      assertThat(ProjectFiles.text(FOLDER + "kustomization.yaml"))
          .contains(
              "MIZAN_"
                  + setting
                  + "_URL=dns://"
                  + headless.at("/metadata/name").asText()
                  + ".${POD_NAMESPACE}.");
      assertThat(ProjectFiles.text(FOLDER + service + ".yaml")).contains("name: POD_NAMESPACE");
    }
  }

  @Test
  void theTopicsAreInTheNamespaceOfTheBrokers() {
    assertThat(documents("topics.yaml"))
        .hasSize(5)
        .allSatisfy(
            topic ->
                assertThat(ProjectFiles.text(FOLDER + "kustomization.yaml"))
                    .contains("-bootstrap." + topic.at("/metadata/namespace").asText() + ":"));
  }

  @Test
  void everyRouteHasATimeOutOfItsOwn() {
    assertThat(ProjectFiles.tree(FOLDER + "route.yaml").at("/spec/rules"))
        .isNotEmpty()
        .allMatch(rule -> rule.at("/timeouts/request").isTextual());
  }

  @Test
  void aDefaultEnvoyGatewayTakesTheRouteAndReachesThePods() {
    JsonNode gateway = gatewayPart("Gateway");
    JsonNode name = gateway.at("/metadata/name");
    assertThat(gateway.at("/metadata").has("namespace")).isFalse();
    assertThat(ProjectFiles.tree(FOLDER + "route.yaml").at("/spec/parentRefs"))
        .isEqualTo(Json.of("[{name: ?}]", name));
    assertThat(gatewayPart("GatewayClass").at("/metadata/name"))
        .isEqualTo(gateway.at("/spec/gatewayClassName"));
    assertHas(
        gatewayPart("ClientTrafficPolicy").get("spec"),
        "{targetRefs: [{name: ?}], path: {escapedSlashesAction: 'KeepUnchanged'}}",
        name);
    assertThat(ProjectFiles.tree(FOLDER + "kustomization.yaml").get("resources"))
        .extracting(JsonNode::asText)
        .contains("gateway.yaml");
    assertThat(documents("network-policies.yaml").findFirst().orElseThrow().findValue("values"))
        .extracting(JsonNode::asText)
        .contains("envoy-gateway-system");
  }

  private static JsonNode gatewayPart(String kind) {
    return documents("gateway.yaml")
        .filter(each -> each.get("kind").asText().equals(kind))
        .findAny()
        .orElseThrow();
  }

  private static Stream<JsonNode> documents(String file) {
    return Stream.of(ProjectFiles.text(FOLDER + file).split("\n---\n")).map(ProjectFiles::parse);
  }
}
