import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ParameterEvent, SetParametersAtomically } from "@bogie/msgs/rcl_interfaces";
import { beforeAll, expect, test } from "vitest";
import { joinGraph, temporaryFolder, waitFor } from "../support/index.ts";
import { ros2 } from "./stock.ts";
import { type Pair, startPair } from "./stock-peer.ts";

const VALUES = {
  bool: true,
  integer: 2n ** 60n + 1n,
  double: 1e-7,
  string: "off",
  "nested.text": "żółw: 1",
  bytes: Uint8Array.of(0, 65, 255),
  bools: [true, false],
  integers: [1n, -2n],
  doubles: [0.5, 2],
  strings: ["1", "b c"],
};
const BLANKS = {
  bool: false,
  integer: 0n,
  double: 0,
  string: "",
  "nested.text": "",
  bytes: Uint8Array.of(1),
  bools: [false],
  integers: [0n],
  doubles: [0],
  strings: [""],
};

let pair: Pair;
beforeAll(async () => {
  pair = await startPair();
});

const param = (verb, ...args) => ros2(pair.router, "param", verb, "--no-daemon", "--spin-time=2", ...args);
const valuesOf = (node) =>
  Object.fromEntries(Object.keys(VALUES).map((name) => [name, node.getParameter(name).value]));
function declaring(node, values) {
  for (const [name, value] of Object.entries(values)) node.declareParameter(name, value);
  return node;
}

test("ros2 param list, get, describe, set and delete", async () => {
  const node = pair.ros.createNode("verbs");
  node.declareParameter("gain", 1.5, { description: "How hard", range: { from: 0, to: 10 } });
  node.declareParameter("fixed", "yes", { readOnly: true });
  node.declareParameter("spare", 1n, { dynamicTyping: true });
  const [list, get, describe] = await Promise.all([
    param("list", "--param-type", "/verbs"),
    param("get", "/verbs", "gain"),
    param("describe", "/verbs", "gain"),
  ]);
  expect(list).toMatch(/fixed \(type: string\)\s+gain \(type: double\)\s+spare \(type: integer\)/);
  expect(get).toContain("Double value is: 1.5");
  expect(describe).toMatch(/Type: double.*How hard.*Min value: 0.0.*Max value: 10.0/s);
  await Promise.all([
    param("set", "/verbs", "gain", "3"),
    param("set", "/verbs", "fixed", "other").catch(String),
    param("delete", "/verbs", "spare"),
  ]);
  expect([
    node.getParameter("gain").value,
    node.getParameter("fixed").value,
    node.hasParameter("spare"),
  ]).toEqual([3, "yes", false]);
});

test("every type survives ros2 param dump, read back as a parameter file", async () => {
  const original = declaring(pair.ros.createNode("typed"), VALUES);
  const file = join(temporaryFolder(), "typed.yaml");
  writeFileSync(file, await param("dump", "/typed"));
  original.destroy();

  const restarted = await joinGraph(pair.router, { args: ["--ros-args", "--params-file", file] });
  expect(valuesOf(declaring(restarted.createNode("typed"), BLANKS))).toEqual(VALUES);
  await restarted.shutdown();
});

test("ros2 param load", async () => {
  const node = declaring(pair.ros.createNode("loaded"), BLANKS);
  const file = join(temporaryFolder(), "loaded.yaml");
  writeFileSync(file, "/loaded:\n  ros__parameters: {double: 2.5, integers: [3, 4], nested: {text: hi}}\n");
  await param("load", "/loaded", file);
  expect(valuesOf(node)).toEqual({ ...BLANKS, double: 2.5, integers: [3n, 4n], "nested.text": "hi" });
});

test("rclpy sets atomically, and hears the events", async () => {
  const { ros, stock } = pair;
  const node = ros.createNode("atomic");
  node.declareParameter("a", 1n);
  node.declareParameter("b", 1n, { range: { from: 0, to: 5 } });
  await ros.flush();
  await stock.ask("subscribe", { type_name: ParameterEvent.name, topic: "/parameter_events" });
  const set = (a, b) =>
    stock.call(SetParametersAtomically, "/atomic/set_parameters_atomically", {
      parameters: Object.entries({ a, b }).map(([name, integer_value]) => ({
        name,
        value: { type: 2, integer_value },
      })),
    });
  expect(await set(2, 9)).toMatchObject([{ result: { successful: false } }]);
  expect(node.getParameter("a").value).toBe(1n);
  expect(await set(3, 4)).toMatchObject([{ result: { successful: true } }]);
  expect(await stock.received("/parameter_events", 1)).toMatchObject([
    {
      node: "/atomic",
      changed_parameters: [
        { name: "a", value: { integer_value: 3 } },
        { name: "b", value: { integer_value: 4 } },
      ],
    },
  ]);
});

test("Bogie's client lists, describes, sets, reads and watches a stock node's parameters", async () => {
  const { node, stock } = pair;
  const { bytes: _, ...declared } = { ...BLANKS, integer: 0, integers: [0], double: 0.5, doubles: [0.5] };
  const { bytes: __, ...wanted } = VALUES;
  await stock.ask("declare", { values: declared });
  const client = node.createParameterClient("/stock");
  const changes = {};
  const events = client.onChange(({ name, value }) => Object.assign(changes, { [name]: value }));
  await Promise.all([client.waitForService(), events.waitForPublishers({ count: 2 })]);
  expect(await client.listParameters({ prefixes: ["nested"] })).toEqual(["nested.text"]);
  expect(await client.describeParameters(["doubles"])).toMatchObject([{ type: "double_array" }]);
  await client.setParametersAtomically(wanted);
  expect(await client.getParameters(Object.keys(wanted))).toEqual(Object.values(wanted));
  await waitFor(() => changes.string === "off");
  expect(changes).toMatchObject(wanted);
  expect(await client.setParameters({ double: 3, bool: "no" })).toMatchObject([
    { successful: true },
    { successful: false },
  ]);
  await expect(client.getParameter("dobule")).rejects.toThrow(/no parameter 'dobule'.*double/);
});
