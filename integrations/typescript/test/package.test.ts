import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const url = process.env.MIZAN_URL;

test("the packed client installs into an empty folder, and runs the guide's example", {
  skip: !url && "MIZAN_URL names no sandbox",
}, (t) => {
  const folder = mkdtempSync(join(tmpdir(), "mizan-client-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const run = (program: string, args: string[], cwd = folder) =>
    execFileSync(program, args, { cwd, encoding: "utf8" }).trim();
  const example = /```ts\n(import \{ Mizan \}.*?)```/s.exec(
    readFileSync("../../docs/integration.md", "utf8"),
  )?.[1];
  assert.ok(example && url);

  const packed = run("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], ".");
  run("npm", ["install", "--prefix", ".", "--prefer-offline", packed]);
  writeFileSync(join(folder, "example.mts"), example.replaceAll("http://localhost:8080", url));
  run("node", [
    require.resolve("typescript/bin/tsc"),
    "--strict",
    "--module",
    "node16",
    "--target",
    "es2022",
    "example.mts",
  ]);

  assert.equal(run("node", ["example.mjs"]), "80 CONFIRMED 26.66");
});
