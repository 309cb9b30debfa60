import {
  defineLaunch,
  double,
  executable,
  group,
  include,
  log,
  node,
  timer,
  waitUntilReady,
} from "@bogie/launch/description";
import { expect, test } from "vitest";
import { planFiles, valuesOf, xml } from "./support.ts";

const ECHO_NODE = { package: "p", executable: "e" };
const plan = (definition, given = {}, files = {}) =>
  planFiles({ "a.launch.ts": "", ...files }, { ...given, description: defineLaunch(definition) });

test("arguments have the types of their defaults, and strings are not searched for substitutions", async () => {
  const definition = {
    arguments: { n: { default: 1 }, on: { default: false }, mode: { choices: ["a", "b"] } },
    actions: ({ args }) => [log(JSON.stringify(args)), args.on && log("$(var n)"), !args.on && log("never")],
  };
  const { logs } = await plan(definition, { args: { n: "2.5", on: "True", mode: "b" } });
  expect(logs).toEqual(['{"n":2.5,"on":true,"mode":"b"}', "$(var n)"]);
  await expect(plan(definition, { args: { n: "fast" } })).rejects.toThrow('n must be a number, not "fast"');
  await expect(plan(definition, { args: { mode: "c" } })).rejects.toThrow("must be one of a, b");
});

test("parameters keep their types, and groups nest", async () => {
  const parameters = {
    i: 1,
    d: double(1),
    big: 2n ** 62n,
    list: [1, 2.5],
    deep: { s: "1" },
    none: undefined,
  };
  const { processes } = await plan({
    actions: [
      group({ namespace: "a", parameters: { use_sim_time: true }, remaps: { x: "y" }, env: { A: "1" } }, [
        group({ namespace: "b" }, [node({ ...ECHO_NODE, parameters })]),
      ]),
      node({ ...ECHO_NODE, label: "plain" }),
    ],
  });
  expect(valuesOf(processes[0])).toEqual({
    use_sim_time: true,
    i: 1n,
    d: 1,
    big: 2n ** 62n,
    list: [1, 2.5],
    "deep.s": "1",
  });
  expect(processes[0]).toMatchObject({ env: { A: "1" }, node: { namespace: "/a/b", remaps: [["x", "y"]] } });
  expect(processes[1]).toMatchObject({ name: "plain", node: { namespace: undefined, parameters: [] } });
});

test("paths are relative to the file, and what an included file sets stays inside it", async () => {
  const inner = xml(
    '<log message="$(var n) $(var left none)"/><let name="left" value="1"/><push_ros_namespace namespace="x"/>',
  );
  const { logs, processes, folder } = await plan(
    {
      actions: [
        include("b.xml", { n: 1 }),
        include("b.xml", { n: true }),
        node({ ...ECHO_NODE, parameters: "p.yaml" }),
      ],
    },
    {},
    { "b.xml": inner, "p.yaml": "" },
  );
  expect(logs).toEqual(["1 none", "true none"]);
  expect(processes[0].command.slice(1)).toEqual(["--ros-args", "--params-file", `${folder}/p.yaml`]);
});

test("a command is run, except in a dry run", async () => {
  const definition = { actions: async ({ command }) => [log(await command("printf", "%s", "a b"))] };
  expect((await plan(definition)).logs).toEqual(["a b"]);
  expect((await plan(definition, { dryRun: true })).logs[0]).toContain("$(command printf");
});

test.each([
  [() => [node({ ...ECHO_NODE, respwan: true })], "The nearest is 'respawn'"],
  [() => [node({ package: "p" })], "'executable' of node must be a string"],
  [() => [executable({ command: "sh", args: "-c x" })], "'args' of executable must be a list of strings"],
  [() => [timer(-1, [])], "'delayMs' of timer must be a number"],
  [() => [timer(1, [waitUntilReady()])], "cannot stand in a timer"],
  [() => [node({ ...ECHO_NODE, parameters: { a: null } })], "the parameter a must be"],
  [() => [{ package: "p" }], "no function of bogie/launch made"],
  [() => undefined, "must give a list"],
])("a mistake that a type check would have found gets a clear error: %#", async (actions, reason) => {
  await expect(plan({ actions })).rejects.toThrow(reason);
});
