import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Context, Node } from "@bogie/core";
import { GetParameters, ListParameters } from "@bogie/msgs/rcl_interfaces";
import { beforeAll, describe, expect, test } from "vitest";
import type { TestRouter } from "../support/index.ts";
import { joinGraph, startRouter, temporaryFolder } from "../support/index.ts";
import { runVerb, startVerb } from "./in-process.ts";
import { ownType } from "./peers.ts";

const Double = ownType("lab_msgs/srv/Double", "int64 value\n---\nint64 twice");
const Count = ownType("lab_msgs/action/Count", "int32 to\n---\nint32 reached\n---\nint32 at");

let router: TestRouter;
let ros: Context;
let node: Node;
const bogie = (line, options?) => runVerb(router, line, options);
const json = async (line) => JSON.parse((await bogie(`${line} --json`)).out);

beforeAll(async () => {
  router = await startRouter();
  ros = await joinGraph(router);
  node = ros.createNode("lab");
  node.createService(Double, "double", ({ value }) => ({ twice: value * 2n }), { introspection: "contents" });
  node.createService(Double, "silent", () => new Promise(() => {}));
  // 0 runs until it is canceled, 1 cannot be canceled, 2 aborts, and a negative goal is rejected.
  node.createActionServer(
    Count,
    "count",
    async (handle) => {
      const { to } = handle.goal;
      if (to === 2) throw new Error("stuck");
      if (to < 2) await once(handle.signal, "abort");
      else for (let at = 1; at <= to; at++) handle.publishFeedback({ at });
      return { reached: to };
    },
    { handleGoal: ({ to }) => to >= 0, handleCancel: ({ goal }) => goal.to !== 1 },
  );
  await ros.flush();
});

describe("service", () => {
  test("call learns the type, and echo shows the call", async () => {
    const echo = startVerb(router, "service echo double --flow-style");
    await ros.graph.waitFor((graph) => graph.getEndpoints({ name: "/double/_service_event" }).length === 2);
    expect((await bogie("service call /double lab_msgs/Double 'value: 21'")).out).toBe(
      "requester: making request: lab_msgs.srv.Double_Request(value=21)\n\nresponse:\nlab_msgs.srv.Double_Response(twice=42)\n\n",
    );
    await echo.printed("response: [{twice: 42}]");
    expect((await echo.stop()).out).toContain("event_type: REQUEST_RECEIVED");
    expect(await json("service call double 'value: 4503599627370497'")).toEqual({
      twice: "9007199254740994",
    });
    expect(await json("service info double")).toMatchObject({
      types: [Double.name],
      servers: ["/lab"],
      clients: [],
    });
  });

  test("call repeats until it is stopped", async () => {
    const repeating = startVerb(router, "service call double -r 100 --json");
    await repeating.printed('{"twice":"0"}\n'.repeat(3));
    expect((await repeating.stop()).err).toBe("");
  });

  test.each([
    ["service call /silent --timeout 0.05", "timed out after 50 ms"],
    ["service call /duoble std_srvs/Empty --timeout 0.05", "Did you mean '/double'?"],
    ["service type /duoble", "Did you mean '/double'?"],
  ])("%s exits with 1", async (line, reason) => {
    expect(await bogie(line)).toMatchObject({ code: 1, err: expect.stringContaining(reason) });
  });
});

describe("action", () => {
  test("send_goal learns the type, and prints feedback before the result", async () => {
    const { code, out } = await bogie("action send_goal count '{to: 3}' -f --json");
    expect(
      out
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { event: "accepted", goalId: expect.stringMatching(/^[\da-f]{32}$/) },
      ...[1, 2, 3].map((at) => ({ event: "feedback", feedback: { at } })),
      { event: "result", status: "succeeded", result: { reached: 3 } },
    ]);
    expect(code).toBe(0);
    expect((await bogie("action info count -t")).out).toBe(
      "Action: /count\nAction clients: 0\nAction servers: 1\n    /lab [lab_msgs/action/Count]\n",
    );
    expect((await bogie("interface show lab_msgs/Count")).out).toBe(
      "int32 to\n---\nint32 reached\n---\nint32 at\n",
    );
  });

  test.each([
    ["{to: -1}", "Goal was rejected."],
    ["{to: 2}", "Goal finished with status: ABORTED"],
    ["{to: 0}' -t '0.5", "The goal goes on."],
  ])("a goal of %s exits with 1", async (goal, text) => {
    const { code, out, err } = await bogie(`action send_goal count '${goal}'`);
    expect([code, out + err]).toEqual([1, expect.stringContaining(text)]);
  });

  test("a stop cancels the goal, and says so loudly if it cannot", async () => {
    const goals = [0, 1].map((to) => startVerb(router, `action send_goal count '{to: ${to}}' -f`));
    await Promise.all(goals.map((goal) => goal.printed("Goal accepted")));
    const [canceled, refused] = await Promise.all(goals.map((goal) => goal.stop()));
    expect(canceled).toMatchObject({
      code: undefined,
      out: expect.stringMatching(/Goal canceled.\n.*status: CANCELED\n$/s),
    });
    expect(refused).toMatchObject({ code: 1, err: expect.stringContaining("MAY STILL BE RUNNING") });
  });
});

describe("param", () => {
  beforeAll(async () => {
    node.declareParameter("speed", 0.5, { range: { from: 0, to: 2000 }, description: "How fast" });
    node.declareParameter("pid", 3n);
    node.declareParameter("pid.gains", [1, 2]);
    node.declareParameter("frame", "y");
    node.declareParameter("blob", Uint8Array.of(0, 255));
    node.declareParameter("any", 1n, { dynamicTyping: true });
  });

  const load = (text, ...flags) => {
    const file = join(temporaryFolder(), "lab.yaml");
    writeFileSync(file, text);
    return bogie(["param", "load", "lab", file, ...flags]);
  };

  test.each([
    ["speed", "1", "Double value is: 1.0"],
    ["speed", "1e3", "Double value is: 1000.0"],
    ["pid", "-9223372036854775808", "Integer value is: -9223372036854775808"],
    ["pid.gains", "[1, .nan]", "Double values are: [1.0, nan]"],
    ["frame", "007 # [x", "String value is: 007 # [x"],
    ["frame", "'on'", "String value is: on"],
    ["any", "1e3", "String value is: 1e3"],
    ["any", "off", "Boolean value is: False"],
    ["any", "[a, y]", "String values are: ['a', 'y']"],
  ])("set %s %s", async (name, value, shown) => {
    expect(await bogie(["param", "set", "lab", name, value])).toEqual({
      code: 0,
      out: "Set parameter successful\n",
      err: "",
    });
    expect((await bogie(`param get lab ${name}`)).out).toBe(`${shown}\n`);
  });

  test.each([
    ["set lab speed 9999", /^Setting parameter failed: .*not within/],
    ["set lab speed fast", /^Setting parameter failed: /],
    ["set lab sped 1", /Did you mean 'speed'\?/],
    ["get lab sped", /Did you mean 'speed'\?/],
    ["describe lab speed sped", /has no 'sped'/],
    ["delete lab speed", /^Deleting parameter failed/],
    ["list lob --timeout 0", /Node not found: '\/lob'. Did you mean '\/lab'\?/],
    ["load lab /nowhere.yaml", /cannot read the parameter file/],
  ])("%s exits with 1", async (line, err) => {
    expect(await bogie(`param ${line}`)).toEqual({ code: 1, out: "", err: expect.stringMatching(err) });
  });

  test("a dump loads back, and starts a node with the same values", async () => {
    node.setParameters({ frame: "y", any: "1e3", speed: 2, pid: 3n, "pid.gains": [1e-9] });
    const before = await json("param dump lab");
    const { out: dump } = await bogie("param dump lab");
    expect(before).toMatchObject({ pid: "3", blob: [0, 255], speed: 2 });
    node.setParameters({ frame: "", any: 0n, speed: 0, blob: Uint8Array.of(1), "pid.gains": [0] });
    expect(await load(dump)).toMatchObject({
      code: 0,
      err: expect.stringContaining("already has that value"),
    });
    expect(await json("param dump lab")).toEqual(before);

    const file = join(temporaryFolder(), "dump.yaml");
    writeFileSync(file, dump);
    const fresh = await joinGraph(router, { domainId: 5, args: ["--ros-args", "--params-file", file] });
    const copy = fresh.createNode("lab", { automaticallyDeclareParametersFromOverrides: true });
    expect(["frame", "any", "pid", "pid.gains"].map((name) => copy.getParameter(name).value)).toEqual([
      "y",
      "1e3",
      3n,
      [1e-9],
    ]);
  });

  test("load takes only this node's sections, its own over a wildcard", async () => {
    const text =
      "lab: {ros__parameters: {speed: 7}}\n/**: {ros__parameters: {speed: 8, pid: 8}}\nother: {ros__parameters: {pid: 9}}";
    expect(await load(text, "--no-use-wildcard")).toMatchObject({
      code: 0,
      out: "Set parameter speed successful\n",
    });
    expect((await load(text)).code).toBe(0);
    expect([node.getParameter("speed").value, node.getParameter("pid").value]).toEqual([7, 8n]);
    expect(await load("a: {ros__parameters: {pid: 1}}\nb: {ros__parameters: {pid: 1}}")).toMatchObject({
      code: 1,
      err: expect.stringContaining("only for /a, /b"),
    });
    expect(await load("lab: {ros__parameters: {pid: 1, any: [1, a]}}")).toMatchObject({ code: 1, out: "" });
    expect(await load("lab: {ros__parameters: {pid: 2, sped: 1}}")).toMatchObject({
      code: 1,
      out: "Set parameter pid successful\n",
    });
  });

  test("a parameter without a value does not empty the dump, though it empties a stock node's answer", async () => {
    const stock = ros.createNode("stock", { startParameterServices: false });
    stock.createService(ListParameters, "~/list_parameters", () => ({ result: { names: ["set", "unset"] } }));
    stock.createService(GetParameters, "~/get_parameters", ({ names }) => ({
      values: names.includes("unset") ? [] : [{ type: 2, integer_value: 7 }],
    }));
    expect((await bogie("param dump stock")).out).toBe("/stock:\n  ros__parameters:\n    set: 7\n\n");
    expect(await bogie("param get stock unset")).toEqual({ code: 1, out: "Parameter not set.\n", err: "" });
    stock.destroy();
    await ros.flush();
  });

  test("list filters by name and prefix, and describe shows the range", async () => {
    expect((await bogie("param list --filter p|s --param-type --param-prefixes pid")).out).toBe(
      "/lab:\n  pid (type: integer)\n  pid.gains (type: double array)\n",
    );
    expect(await json("param describe lab speed")).toMatchObject([
      { name: "speed", type: "double", range: { to: 2000 } },
    ]);
  });
});

test("lifecycle lists states and transitions, and makes a transition", async () => {
  const managed = ros.createLifecycleNode("managed", { onActivate: () => "failure" });
  await ros.flush();
  expect((await bogie("lifecycle nodes")).out).toBe("/managed\n");
  expect((await bogie("lifecycle list managed")).out).toContain(
    "- configure [1]\n\tStart: unconfigured\n\tGoal: configuring\n",
  );
  expect(await bogie("lifecycle set managed configrue")).toMatchObject({
    code: 1,
    err: expect.stringContaining("Did you mean 'configure'?"),
  });
  expect(await bogie("lifecycle set managed 1")).toEqual({
    code: 0,
    out: "Transitioning successful\n",
    err: "",
  });
  expect((await bogie("lifecycle set managed deactivate")).err).not.toContain("Did you mean");
  expect(await bogie("lifecycle set managed activate")).toEqual({
    code: 1,
    out: "",
    err: "Transitioning failed\n",
  });
  expect((await bogie("lifecycle get")).out).toBe("/managed: inactive [2]\n");
  expect(await json("lifecycle get managed")).toEqual({ node: "/managed", id: 2, label: "inactive" });
  expect(await bogie("lifecycle get lab")).toMatchObject({
    code: 1,
    err: expect.stringContaining("not a lifecycle node"),
  });
  managed.destroy();
});
