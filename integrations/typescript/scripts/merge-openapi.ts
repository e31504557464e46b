// Makes one OpenAPI file of the five services' own.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";

interface OpenApi {
  info: { title: string };
  tags?: { name: string }[];
  paths: Record<string, unknown>;
  components: { schemas: Record<string, unknown> };
}

const folder = "../../docs/openapi";

function renamed(file: OpenApi, from: string, to: string): OpenApi {
  const copy: OpenApi = JSON.parse(JSON.stringify(file).replaceAll(`/schemas/${from}"`, `/schemas/${to}"`));
  copy.components.schemas[to] = copy.components.schemas[from];
  delete copy.components.schemas[from];
  return copy;
}

/** A schema whose name is taken by another gets its service's name in front, and so do those that it then changes. */
function withoutClashes(file: OpenApi, taken: Record<string, unknown>, prefix: string): OpenApi {
  const clash = Object.entries(file.components.schemas).find(
    ([name, schema]) => name in taken && JSON.stringify(schema) !== JSON.stringify(taken[name]),
  );
  return clash ? withoutClashes(renamed(file, clash[0], prefix + clash[0]), taken, prefix) : file;
}

function read(name: string): OpenApi {
  return parse(readFileSync(`${folder}/${name}`, "utf8"));
}

const first = "pricing-service.yaml";
const whole = read(first);
whole.info.title = "Mizan";
for (const name of readdirSync(folder)
  .filter((each) => each !== first)
  .sort()) {
  const prefix = name.replace(
    /^(.)(\w*).*/,
    (_all, initial: string, rest: string) => initial.toUpperCase() + rest,
  );
  const file = withoutClashes(read(name), whole.components.schemas, prefix);
  Object.assign(whole.components.schemas, file.components.schemas);
  Object.assign(whole.paths, file.paths);
  whole.tags = [
    ...(whole.tags ?? []),
    ...(file.tags ?? []).filter((tag) => !whole.tags?.some((known) => known.name === tag.name)),
  ];
}
writeFileSync("openapi.json", JSON.stringify(whole));
