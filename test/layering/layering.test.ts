import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { sourceFiles } from "../../scripts/fingerprint.js";
import { REPOSITORY } from "../support/index.ts";
import { importCycles } from "./cycles.ts";
import { violations } from "./rules.ts";

const read = (file) => readFileSync(join(REPOSITORY, file), "utf8");
const files = ["packages", "apps"]
  .flatMap((folder) => sourceFiles(join(REPOSITORY, folder)))
  .map((file) => relative(REPOSITORY, file));

const sources = files.filter((file) => /^\w+\/[\w-]+\/src\/.*(?<!\.test|\.d)\.[jt]sx?$/.test(file));

test("the source keeps to the layout", () => {
  expect(sources).toContain("apps/cli/src/executables.ts");
  expect(sources.flatMap((file) => violations(file, read(file)))).toEqual([]);
});

test("no source files import each other in a cycle", () => {
  expect(importCycles(new Map(sources.map((file) => [file, read(file)])))).toEqual([]);
});

test("a cycle is found even if one of its imports is type-only and another is lazy", () => {
  const example = new Map([
    ["src/a.ts", 'import "./deep/b.ts";'],
    ["src/deep/b.ts", 'import type { C } from "../c.ts";'],
    ["src/c.ts", 'await import("./a.ts");'],
  ]);
  expect(importCycles(example)).toEqual(["src/a.ts → src/deep/b.ts → src/c.ts → src/a.ts"]);
});

test("no workspace packages depend on each other in a circle", () => {
  const manifests = files
    .filter((file) => file.endsWith("/package.json"))
    .map((file) => JSON.parse(read(file)));
  const needs = new Map(manifests.map(({ name, dependencies = {} }) => [name, Object.keys(dependencies)]));
  const circles = (name, path) =>
    path.includes(name)
      ? [[...path, name].join(" → ")]
      : (needs.get(name) ?? []).flatMap((next) => circles(next, [...path, name]));
  expect([...needs.keys()].flatMap((name) => circles(name, []))).toEqual([]);
});

test("npm, which installs from git, can read the root package.json", () => {
  expect(read("package.json")).not.toMatch(/"(workspace|catalog):/);
});

test.each([
  ["packages/cdr", 'export * from "@bogie/core";', "points up"],
  ["packages/wire", 'import type { Port } from "@bogie/transport";', "points up"],
  ["packages/wire", 'import "../../core/src/index.ts";', "reaches out"],
  ["apps/station", 'await import("@bogie/router-app");', "is an app"],
  ["apps/rover", "bytes.readInt16LE(4);", "byte formats"],
  ["packages/service", 'import "@bogie/luci";', "points up"],
  ["packages/service", 'import "@bogie/msgs/luci_messages";', "any one robot"],
  ["packages/rover", 'import "@bogie/devices";', "sockets"],
  ["packages/luci", "const now = Date.now();", "the clock"],
  ["packages/sim", "setTimeout(step, 5);", "timers"],
  ["packages/devices", 'import "@bogie/msgs/std_msgs";', "ROS"],
  ["packages/core", 'import "node:fs";', "Node-only"],
  ["packages/core", 'import "@eclipse-zenoh/zenoh-ts";', "Zenoh"],
  ["packages/core", "Buffer.alloc(1);", "Node's globals"],
  ["packages/transport", 'import "@bogie/wire";', "ROS"],
  ["packages/idl", "console.log(1n);", "I/O"],
  ["packages/tf", 'import "effect/Effect";', "Effect"],
  ["apps/sim", 'import "effect/Effect";', "Effect"],
  ["packages/service", 'import { Effect } from "effect";', "barrel"],
  ["apps/nodes", 'import "@bogie/core/parameter-files";', "public API"],
  ["apps/rover", 'import type { Scope } from "@bogie/service/task";', "public API"],
  ["packages/tf", 'import "@bogie/core/internal";', "private to core"],
  ["packages/bag", 'node["base"].context.transport.flush();', "protected base"],
  ["packages/msgs", `const hash = "RIHS01_${"0".repeat(64)}";`, "hand-written"],
  ["packages/novel", "", "a row"],
])("in %s, %s is caught", (folder, source, problem) => {
  expect(violations(`${folder}/src/example.ts`, source)).toEqual([expect.stringContaining(problem)]);
});

test("the table of executables may reach apps, but only lazily", () => {
  const table = "apps/cli/src/executables.ts";
  expect(violations(table, 'const load = () => import("@bogie/sim-app");')).toEqual([]);
  expect(violations(table, 'import "@bogie/sim-app";')).toHaveLength(1);
});
