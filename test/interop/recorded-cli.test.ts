// Replays requests recorded from the stock `ros2` command, and compares Bogie's replies with the stock node's.
import { readFileSync } from "node:fs";
import { type LifecycleNode, QoS } from "@bogie/core";
import { findType } from "@bogie/msgs";
import { AddTwoInts, Fibonacci } from "@bogie/msgs/example_interfaces";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { connectZenohTs, type QueryOptions, type Sample, type Transport } from "@bogie/transport";
import { fromHex, fromWireType, toHex } from "@bogie/wire";
import { beforeAll, expect, test } from "vitest";
import { cleanUpLater, joinGraph, startRouter } from "../support/index.ts";

const recorded = JSON.parse(readFileSync(new URL("../vectors/ros-wire.json", import.meta.url), "utf8"));

let node: LifecycleNode;
let wire: Transport;

beforeAll(async () => {
  const router = await startRouter();
  const ros = await joinGraph(router);
  node = ros.createLifecycleNode("stock", { namespace: "/demo" });
  node.declareParameter("gain", 1.5);
  node.declareParameter("label", "left");
  node.declareParameter("gears", [1n, 2n]);
  node.createPublisher(Text, "chatter");
  node.createPublisher(Twist, "twist_out");
  node.createSubscription(Twist, "twist_in", () => {}, QoS.sensorData);
  node.createService(AddTwoInts, "add_two_ints", ({ a, b }) => ({ sum: a + b }));
  node.createActionServer(Fibonacci, "fibonacci", ({ goal }) => ({
    sequence: [0, 1, 1, 2, 3].slice(0, goal.order + 1),
  }));
  const latched = node.createPublisher(Text, "latched", { ...QoS.latched, depth: 2 });
  for (const data of ["one", "two", "three"]) latched.publish({ data });
  await ros.flush();
  wire = await connectZenohTs(router.url);
  cleanUpLater(() => wire.close());
});

function query(key: string, options: Omit<QueryOptions, "timeoutMs">) {
  const replies: Sample[] = [];
  return new Promise<Sample[]>((resolve, reject) =>
    wire.query(
      key,
      { ...options, timeoutMs: 15_000 },
      { onReply: (reply) => replies.push(reply), onError: reject, onEnd: () => resolve(replies) },
    ),
  );
}

function decodeResponse(key: string, payload: Uint8Array) {
  return findType(fromWireType(key.split("/").at(-2) ?? ""), "service")?.Response.decode(payload);
}

/** Sends a request as it was recorded, checks that exactly one reply comes, and returns it decoded. */
async function replay({ key, parameters, payload, attachment }) {
  const request = {
    parameters,
    payload: fromHex(payload),
    attachment: fromHex(attachment),
    completeOnly: true,
  };
  const replies = await query(key, request);
  const withoutTime = (hex) => hex.slice(0, 16) + hex.slice(32);
  expect(
    replies.map((reply) => [reply.key, withoutTime(toHex(reply.attachment ?? new Uint8Array()))]),
  ).toEqual([[key, withoutTime(attachment)]]);
  return decodeResponse(key, replies[0].payload);
}

const requestsOf = (command) => recorded.calls.find((call) => call.command.includes(command)).requests;
const stockResponse = ({ key, replies }) => decodeResponse(key, fromHex(replies[0].payload));

test("the node announces what the stock node announced, apart from its ids", async () => {
  const tokens: string[] = [];
  wire.watchTokens("@ros2_lv/0/**", (token) => tokens.push(token));
  await wire.flush();
  const withoutIds = (all) => all.map((token) => token.split("/").toSpliced(2, 3).join("/")).sort();
  expect(withoutIds(tokens)).toEqual(withoutIds(recorded.tokens));
});

test("a stock subscription's history query gets the recorded replies", async () => {
  const [key, parameters] = recorded.history.selector.split("?");
  const replies = await query(key, { parameters: parameters.replace(";_anyke", ""), anyReplyKey: true });
  expect(replies.map(({ key, payload, attachment }) => [key, toHex(payload), attachment?.[0]])).toEqual(
    recorded.history.replies.map(({ key, payload, attachment }) => [key, payload, fromHex(attachment)[0]]),
  );
});

test.each(["service call", "param get", "param describe"])("ros2 %s", async (command) => {
  const [request] = requestsOf(command);
  expect(await replay(request)).toEqual(stockResponse(request));
});

test("ros2 param list, which Bogie answers in sorted order", async () => {
  const [request] = requestsOf("param list");
  const { result } = stockResponse(request);
  expect(await replay(request)).toEqual({ result: { ...result, names: result.names.sort() } });
});

test("ros2 param set", async () => {
  expect(await replay(requestsOf("param set")[0])).toEqual({ results: [{ successful: true, reason: "" }] });
  expect(node.getParameter("gain").value).toBe(2.5);
});

test("ros2 lifecycle set", async () => {
  const [listTransitions, changeState] = requestsOf("lifecycle set");
  expect(await replay(changeState)).toEqual({ success: true });
  // The stock node's list was recorded once it had been configured.
  expect(await replay(listTransitions)).toEqual(stockResponse(listTransitions));
});

test("ros2 action send_goal", async () => {
  const [sendGoal, getResult] = requestsOf("action send_goal");
  expect(await replay(sendGoal)).toMatchObject({ accepted: true });
  expect(await replay(getResult)).toEqual(stockResponse(getResult));
});
