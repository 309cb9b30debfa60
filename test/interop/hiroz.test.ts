import { once } from "node:events";
import type { Context, Node } from "@bogie/core";
import { AddTwoInts, Fibonacci } from "@bogie/msgs/example_interfaces";
import { String as Text } from "@bogie/msgs/std_msgs";
import { beforeAll, expect, test } from "vitest";
import { hirozPeer } from "../../scripts/hiroz-peer.js";
import { describeWith, joinGraph, startProcess, startRouter, type TestProcess } from "../support/index.ts";
import { listen } from "./texts.ts";

describeWith("hiroz", "hiroz, a ROS 2 client written in Rust", () => {
  let ros: Context;
  let node: Node;
  let hiroz: TestProcess;
  beforeAll(async () => {
    const router = await startRouter();
    ros = await joinGraph(router);
    node = ros.createNode("bogie");
    node.createService(AddTwoInts, "~/add", ({ a, b }) => ({ sum: a + b }));
    node.createActionServer(Fibonacci, "~/fibonacci", async (handle) => {
      if (handle.goal.order === 0) return once(handle.signal, "abort").then(() => ({ sequence: [7] }));
      handle.publishFeedback({ sequence: [0, 1, 1] });
      return { sequence: [0, 1, 1, 2, 3, handle.goal.order] };
    });
    node.declareParameter("drive.gain", 1.5, { range: { from: 0, to: 10 } });
    node.declareParameter("drive.wheels", ["left", "right"]);
    await ros.flush();
    hiroz = startProcess(hirozPeer(), [router.endpoint], { stdin: "pipe" });
    await hiroz.waitForLine("ready");
  });

  /** Has hiroz act as a client, and returns the lines that it printed. */
  async function run(command: string, lastLine: string) {
    const start = hiroz.stdout.length;
    hiroz.stdin?.write(`${command}\n`);
    await hiroz.waitForLine(lastLine);
    return hiroz.stdout.slice(start).trim().split("\n");
  }

  test("topic messages go to hiroz and come back", async () => {
    const { heardUpTo, subscription } = listen(node, "pong");
    const ping = node.createPublisher(Text, "ping");
    await Promise.all([ping.waitForSubscriptions(), subscription.waitForPublishers()]);
    // hiroz publishes only to subscriptions that its own session knows of. Calling it brings that knowledge up to date.
    const parameters = node.createParameterClient("hiroz");
    await parameters.waitForService();
    await parameters.listParameters();
    for (const data of ["one", "żółw 🐢", "three"]) ping.publish({ data });
    expect(await heardUpTo("THREE")).toEqual(["ONE", "ŻÓŁW 🐢", "THREE"]);
    expect(ros.graph.getNodeNames()).toEqual(["/bogie", "/hiroz"]);
  });

  test("Bogie calls hiroz's service", async () => {
    const client = node.createClient(AddTwoInts, "hiroz/add");
    await client.waitForService();
    expect(await client.call({ a: -(2n ** 62n), b: 1 })).toEqual({ sum: 1n - 2n ** 62n });
  });

  test("hiroz calls Bogie's service", async () => {
    expect(await run("add", "sum")).toEqual([`sum ${2n ** 63n - 8n}`]);
  });

  // No cancel here: hiroz's server reads no cancel request while a result request is open, and Bogie opens one at once.
  test("Bogie runs hiroz's action", async () => {
    const client = node.createActionClient(Fibonacci, "hiroz/fibonacci");
    await client.waitForActionServer();
    const feedback: number[][] = [];
    const goal = await client.sendGoal(
      { order: 4 },
      { onFeedback: ({ sequence }) => feedback.push([...sequence]) },
    );
    expect(await goal.getResult()).toEqual({
      status: "succeeded",
      result: { sequence: Int32Array.of(0, 1, 1, 2, 3) },
    });
    expect(feedback[0]).toEqual([0, 1, 1]);
  });

  test("hiroz runs and cancels Bogie's action", async () => {
    expect(await run("fibonacci", "result")).toEqual([
      "server found true",
      "feedback [0, 1, 1]",
      "result [0, 1, 1, 2, 3, 5]",
    ]);
    expect(await run("cancel", "canceled with")).toEqual(["cancel code 0 for 1 goal", "canceled with [7]"]);
  });

  test("Bogie reads and sets hiroz's parameters", async () => {
    const client = node.createParameterClient("hiroz");
    await client.waitForService();
    expect(await client.listParameters()).toEqual(expect.arrayContaining(["gains", "gear"]));
    expect(await client.getParameters(["gear", "gains"])).toEqual([2n, [0.5, 2]]);
    expect(await client.describeParameters(["gear"])).toMatchObject([
      { type: "integer", range: { from: 1n, to: 5n } },
    ]);
    expect(await client.setParameters({ gear: 9, gains: [3] })).toMatchObject([
      { successful: false },
      { successful: true },
    ]);
    await client.setParameter("gear", 4);
    expect(await client.getParameters(["gear", "gains"])).toEqual([4n, [3]]);
  });

  test("hiroz reads and sets Bogie's parameters", async () => {
    expect(await run("parameters", "set atomically")).toEqual([
      'names ["drive.gain", "drive.wheels"]',
      'values [Double(1.5), StringArray(["left", "right"])]',
      "types [Double, StringArray]",
      "range Some(FloatingPointRange { from_value: 0.0, to_value: 10.0, step: 0.0 })",
      "set [true, false]",
      "set atomically true",
    ]);
    expect(["drive.gain", "drive.wheels"].map((name) => node.getParameter(name).value)).toEqual([
      2.5,
      ["rear"],
    ]);
  });
});
