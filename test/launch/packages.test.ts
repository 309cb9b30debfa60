import { join } from "node:path";
import { Catalogue, findUserPackages } from "@bogie/launch/packages";
import { expect, test } from "vitest";
import { ECHO, folderWith, rosPackage } from "./support.ts";

const manifest = (name, executables = {}) => JSON.stringify({ name, bogie: { executables } });

test("users' packages are found around the working folder and on BOGIE_PACKAGE_PATH", () => {
  const root = folderWith({
    "ws/package.json": JSON.stringify({ dependencies: { "@team/installed": "file:x" } }),
    "ws/node_modules/@team/installed/package.json": manifest("@team/installed"),
    "ws/node_modules/stray/package.json": manifest("stray"),
    "ws/direct/package.json": `\uFEFF${manifest("direct")}`,
    "ws/src/arm/package.json": manifest("arm"),
    "ws/src/arm/msg/A.msg": "",
    "ws/src/leg/package.json": manifest("leg"),
    "ws/src/ignored/package.json": manifest("ignored"),
    "ws/src/ignored/COLCON_IGNORE": "",
    "ws/src/broken/package.json": '{ "bogie": {}, }',
    "ws/src/foreign/package.json": "{ not ours",
    "far/arm/package.json": manifest("arm"),
    "far/tool/package.json": manifest("tool"),
  });
  const problems = [];
  const find = (from, env = {}) =>
    findUserPackages({ from: [join(root, from)], env, onProblem: (message) => problems.push(message) });
  const found = find("ws", { BOGIE_PACKAGE_PATH: join(root, "far") });
  expect(found.map(({ name }) => name)).toEqual(["direct", "arm", "leg", "installed", "tool"]);
  expect(found[1].interfaceFolders).toEqual([join(root, "ws/src/arm/msg")]);
  expect(problems).toEqual([expect.stringContaining("broken/package.json is skipped")]);
  expect(find("ws/src/arm/msg").map(({ name }) => name)).toEqual(["arm", "leg"]);
});

test("Bogie's own executables come first, then the user's, then those of ROS's top overlay", () => {
  const root = folderWith({
    "package.json": manifest("shared", { a: "a.ts", b: "b.ts", gone: "gone.ts" }),
    "b.ts": "",
    "launch/mine.yaml": "",
    ...rosPackage("over", "shared", { b: ECHO, "deep/c": ECHO, "data.txt": "" }),
    ...rosPackage("under", "shared", { hidden: ECHO }),
    "over/share/shared/launch/theirs.launch.xml": "",
    "over/share/shared/config/values.yaml": "",
  });
  const own = { name: "shared", origin: "bogie", programs: () => new Map([["a", { origin: "bogie" }]]) };
  const env = { AMENT_PREFIX_PATH: `${root}/over:${root}/under` };
  const catalogue = new Catalogue({ own: [own], from: [root], env });
  expect([...catalogue.programs("shared")].map(([name, { origin }]) => `${name} ${origin}`)).toEqual([
    "a bogie",
    "b user",
    "c ros",
    "gone user",
  ]);
  expect(catalogue.findPackage("shared").share).toBe(root);
  expect([...catalogue.launchFiles("shared").keys()].sort()).toEqual(["mine.yaml", "theirs.launch.xml"]);
  expect(() => catalogue.program("shared", "gone")).toThrow("gone.ts as gone, but there is no such file");
  expect(() => catalogue.program("sharde", "a")).toThrow('Did you mean "shared"?');
});
