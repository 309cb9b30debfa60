import { GetParameters } from "@bogie/msgs/rcl_interfaces";
import { describe, expect, test } from "vitest";
import { ParameterError } from "../index.ts";
import { TestGraph } from "../testing.ts";

async function nodeWith(assignments = [], options = {}) {
  const graph = new TestGraph();
  const ros = await graph.init({
    args: ["--ros-args", ...assignments.flatMap((assignment) => ["-p", assignment])],
  });
  const node = ros.createNode("n", options);
  return { graph, node, remote: (await graph.init()).createNode("tool").createParameterClient("n") };
}

describe("the declared type decides", () => {
  test.each([
    ["1", 0.5, {}, 1],
    ["1e3", 0.5, {}, 1000],
    ["-.inf", 0.5, {}, -Infinity],
    ["yes", "", {}, "yes"],
    ["off", "", {}, "off"],
    ["007", "", {}, "007"],
    ["''", "x", {}, ""],
    ["tcp://127.0.0.1:9", "", {}, "tcp://127.0.0.1:9"],
    ["yes", false, {}, true],
    ["off", true, {}, false],
    ["0x1F", 0, { type: "integer" }, 31],
    ["010", 0n, {}, 8n],
    ["9223372036854775807", 0n, {}, 2n ** 63n - 1n],
    ["[]", [1.5], {}, []],
    ["[]", ["a"], {}, []],
    ["[1, 2.5]", [], { type: "double_array" }, [1, 2.5]],
    ["[1, no, 'a, b']", ["a"], {}, ["1", "no", "a, b"]],
    ["[1, 255]", new Uint8Array(), {}, new Uint8Array([1, 255])],
    ["y", undefined, {}, true],
    ["08", undefined, {}, 8],
    ["3", undefined, {}, 3n],
    ["'3'", undefined, {}, "3"],
    ["1_000", undefined, {}, "1_000"],
  ])("%s over the default %o", async (text, fallback, descriptor, value) => {
    expect((await nodeWith([`p:=${text}`])).node.declareParameter("p", fallback, descriptor).value).toEqual(
      value,
    );
  });

  test.each([
    ["fast", 0.5, {}, 'it is a double, and "fast" is not'],
    ["1.5", 1, { type: "integer" }, "it is an integer, and 1.5 is not"],
    ["1", false, {}, "it is a bool, and 1 is not"],
    ["[1]", "", {}, "it is a string"],
    ["[256]", new Uint8Array(), {}, "it is a byte array"],
    ["9007199254740993", 1, { type: "integer" }, "too large"],
    ["nan", 1, { range: { from: 0, to: 2 } }, "NaN is not within 0 to 2"],
  ])("%s is a true mismatch, which names the parameter", async (text, fallback, descriptor, cause) => {
    const { node } = await nodeWith([`gain:=${text}`]);
    expect(() => node.declareParameter("gain", fallback, descriptor)).toThrow(
      new RegExp(`parameter 'gain'.*${cause}`),
    );
    expect(node.hasParameter("gain")).toBe(false);
  });
});

test("overrides reach the right node, and code wins over arguments", async () => {
  const { node } = await nodeWith(["a:=1", "a:=2", "other:b:=3", "n:c:=4", "d:=5"], {
    parameterOverrides: { d: 6 },
  });
  expect(
    ["a", "b", "c", "d"].map((name) => node.declareParameter(name, 0, { readOnly: true }).value),
  ).toEqual([2, 0, 4, 6]);
  expect(() => node.declareParameter("a", 0)).toThrow("already declared");
  expect(() => node.declareParameter("port", undefined, { type: "string" })).toThrow("-p port:=VALUE");
  expect(() => node.getParameter("use_simtime")).toThrow("The nearest is 'use_sim_time'");
});

test("a node that is already destroyed counts when unused parameters are reported", async () => {
  const graph = new TestGraph();
  const ros = await graph.init({ args: ["--ros-args", "-p", "speed:=2", "-p", "sped:=2"] });
  const node = ros.createNode("n");
  node.declareParameter("speed", 1);
  node.destroy();
  await ros.shutdown();
  expect(graph.logs.map(({ message }) => message)).toEqual([expect.stringContaining("no parameter 'sped'")]);
});

test("a range allows its ends, and the steps between them", async () => {
  const { node } = await nodeWith();
  node.declareParameter("i", 0, { type: "integer", range: { from: 0, to: 10, step: 4 } });
  node.declareParameter("d", 0, { range: { from: -0.3, to: 1, step: 0.1 } });
  node.declareParameter("a", [0], { range: { from: 0, to: Infinity } });
  const accepted = (name, values) =>
    values.filter((value) => node.setParameters({ [name]: value })[0].successful);
  expect(accepted("i", [-4, 0, 3, 8, 10, 12])).toEqual([0, 8, 10]);
  expect(accepted("d", [-0.4, -0.3, 0, 0.1 + 0.2, 0.35, 1, 1.1, Infinity])).toEqual([-0.3, 0, 0.1 + 0.2, 1]);
  expect(
    accepted("a", [
      [1, 2],
      [1, -2],
    ]),
  ).toEqual([[1, 2]]);
});

test("an atomic set is validated whole, and applies whole or not at all", async () => {
  const { node } = await nodeWith();
  const low = node.declareParameter("low", 1);
  const high = node.declareParameter("high", 2);
  const applied = [];
  node.addPostSetParametersCallback((changes) => applied.push(changes));
  const validator = node.addOnSetParametersCallback((changes) => {
    const next = {
      low: low.value,
      high: high.value,
      ...Object.fromEntries(changes.map(({ name, value }) => [name, value])),
    };
    return { successful: next.low < next.high, reason: "low must stay below high" };
  });
  expect(() => node.setParameter("low", 5)).toThrow(new ParameterError("low must stay below high"));
  expect(() => node.setParametersAtomically({ high: 9, absent: 1 })).toThrow("it was not declared");
  node.setParametersAtomically({ low: 5, high: 6 });
  expect([low.value, high.value, applied]).toEqual([
    5,
    6,
    [
      [
        { name: "low", value: 5 },
        { name: "high", value: 6 },
      ],
    ],
  ]);
  validator.close();
  node.addOnSetParametersCallback(() => Promise.reject(new Error("too late")));
  expect(() => node.setParameter("low", 0)).toThrow("cannot be async");
});

test("overrides can declare themselves, and undeclared names can be allowed", async () => {
  const { node } = await nodeWith(["a.b:=1", "c:=[]"], {
    automaticallyDeclareParametersFromOverrides: true,
    allowUndeclaredParameters: true,
    parameterOverrides: { d: "x" },
  });
  node.setParameter("__proto__", 1.5);
  expect(["a.b", "c", "d", "__proto__", "absent"].map((name) => node.getParameter(name).value)).toEqual([
    1n,
    [],
    "x",
    1.5,
    undefined,
  ]);
});

describe("from another node", () => {
  test("every type is read, set and reported", async () => {
    const { graph, node, remote } = await nodeWith();
    const before = {
      b: true,
      i: 1n,
      d: 1.5,
      s: "a",
      y: new Uint8Array([1]),
      bs: [true],
      is: [1n],
      ds: [1.5],
      ss: ["a"],
    };
    const after = {
      b: false,
      i: 2n,
      d: 2,
      s: "é",
      y: new Uint8Array([2, 3]),
      bs: [],
      is: [2n, 3n],
      ds: [2],
      ss: ["b", ""],
    };
    const names = Object.keys(before);
    for (const name of names) node.declareParameter(name, before[name]);
    const events = [];
    remote.onChange(({ name, value }) => events.push([name, value]));
    await remote.waitForService();
    expect(await remote.getParameters(names)).toEqual(Object.values(before));
    await remote.setParametersAtomically({ ...after, i: 2, is: [2, 3] });
    await graph.clock.settle();
    expect(names.map((name) => node.getParameter(name).value)).toEqual(Object.values(after));
    expect(events).toEqual(Object.entries(after));
    expect(await remote.getParameterTypes(["bs", "d"])).toEqual(["bool_array", "double"]);
  });

  test("refusals give their reason, and only a dynamic parameter changes type or is deleted", async () => {
    const { node, remote } = await nodeWith();
    node.declareParameter("fixed", 1, {
      readOnly: true,
      description: "Set at start",
      range: { from: 0, to: 5 },
    });
    node.declareParameter("gain", 1);
    node.declareParameter("any", 1, { dynamicTyping: true });
    const results = await remote.setParameters({ fixed: 2, gain: undefined, gian: 2, any: "text" });
    expect(results.map(({ reason }) => reason)).toEqual([
      "parameter 'fixed' cannot be set because it is read-only",
      "parameter 'gain' cannot be set because only a dynamically typed parameter can be deleted",
      "parameter 'gian' cannot be set because it was not declared. The nearest is 'gain'.",
      "",
    ]);
    await remote.setParameter("any", undefined);
    await expect(remote.getParameter("any")).rejects.toThrow("/n has no parameter 'any'");
    expect(await remote.describeParameters(["fixed"])).toMatchObject([
      { type: "double", description: "Set at start", readOnly: true, range: { from: 0, to: 5, step: 0 } },
    ]);
    expect(
      await node.createClient(GetParameters, "~/get_parameters").call({ names: ["gain", "gian"] }),
    ).toEqual({ values: [] });
  });

  test("names are listed by prefix and depth", async () => {
    const { node, remote } = await nodeWith();
    for (const name of ["a", "a.b", "a.b.c", "ab"]) node.declareParameter(name, 0);
    expect(await remote.listParameters({ prefixes: ["a"] })).toEqual(["a", "a.b", "a.b.c"]);
    expect(await remote.listParameters({ prefixes: ["a"], depth: 1 })).toEqual(["a", "a.b"]);
    expect((await remote.listParameters({ depth: 1 })).filter((name) => name.startsWith("a"))).toEqual([
      "a",
      "ab",
    ]);
  });
});
