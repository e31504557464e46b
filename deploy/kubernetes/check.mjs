// Validates the manifests on standard input. `check` installs what this imports.
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

const PACKAGES = {
  "gateway.envoyproxy.io": "@kubernetes-models/envoy-gateway",
  "gateway.networking.k8s.io": "@kubernetes-models/gateway-api",
  "keda.sh": "@kubernetes-models/keda",
  "monitoring.coreos.com": "@kubernetes-models/prometheus-operator",
};
const NO_SCHEMA = "kafka.strimzi.io";

let valid = 0;
let unchecked = 0;
for (const document of parseAllDocuments(readFileSync(0, "utf8"))) {
  const manifest = document.toJS();
  const group = manifest.apiVersion.split("/")[0];
  if (group === NO_SCHEMA) {
    unchecked++;
    continue;
  }
  const models = await import(
    `${PACKAGES[group] ?? "kubernetes-models"}/${manifest.apiVersion}/${manifest.kind}`
  );
  try {
    new models[manifest.kind](manifest).validate();
    valid++;
  } catch (error) {
    console.error(`${manifest.kind} ${manifest.metadata.name}: ${error.message}`);
    process.exitCode = 1;
  }
}
console.log(`${valid} manifests match their schemas; ${unchecked} of ${NO_SCHEMA} have none here.`);
if (valid === 0) process.exitCode = 1;
