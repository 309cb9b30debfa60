// The client is Foxglove's own, and the messages are read and written by Foxglove's own parser and codec.
import { defineMessage } from "@bogie/cdr";
import { type Node, QoS } from "@bogie/core";
import { defineChannel, schema } from "@bogie/core/channels";
import { describeType, hashDescription, lookupIn, parseInterface } from "@bogie/idl";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { PoseStamped, Twist } from "@bogie/msgs/geometry_msgs";
import { parse } from "@foxglove/rosmsg";
import { MessageReader, MessageWriter } from "@foxglove/rosmsg2-serialization";
import { FoxgloveClient } from "@foxglove/ws-protocol";
import { beforeAll, expect, test } from "vitest";
import { WebSocket } from "ws";
import {
  cleanUpLater,
  joinGraph,
  startRouter,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { type Gate, openSocket, startGate } from "./station.ts";

const read = ({ schema }, bytes) => new MessageReader(parse(schema, { ros2: true })).readMessage(bytes);
const write = ({ schema }, value) => new MessageWriter(parse(schema, { ros2: true })).writeMessage(value);

async function connect(address) {
  const client = new FoxgloveClient({ ws: new WebSocket(address, [FoxgloveClient.SUPPORTED_SUBPROTOCOL]) });
  cleanUpLater(() => client.close());
  const events = [
    "serverInfo",
    "advertise",
    "unadvertise",
    "advertiseServices",
    "message",
    "serviceCallResponse",
    "parameterValues",
    "status",
  ];
  const seen = Object.fromEntries(events.map((event) => [event, []]));
  for (const event of events) client.on(event, (what) => seen[event].push(...[what].flat()));
  await waitFor(() => seen.serverInfo[0]);
  const channel = (topic) => waitFor(() => seen.advertise.find((each) => each.topic === topic));
  const firstMessage = async (topic) => {
    const found = await channel(topic);
    const id = client.subscribe(found.id);
    return [
      found,
      (await waitFor(() => seen.message.find(({ subscriptionId }) => subscriptionId === id))).data,
    ];
  };
  return { client, seen, channel, firstMessage };
}

let router: TestRouter;
let bridge: Gate;
let robot: Node;
const commands = [];

beforeAll(async () => {
  router = await startRouter();
  bridge = await startGate("foxglove", router, ["--allow-write"]);
  robot = (await joinGraph(router)).createNode("robot");
  robot.createSubscription(Twist, "cmd_vel", ({ linear }) => commands.push(linear.x));
  robot.createPublisher(Twist, "odd_twist");
  robot.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
  robot.declareParameter("gain", 1.5);
});

test("shows topics as they come and go: latched ones, learnt types and channels", async () => {
  const { seen, channel, firstMessage } = await connect(bridge.viewer);
  const poses = robot.createPublisher(PoseStamped, "pose", QoS.latched);
  poses.publish({ header: { frame_id: "map" }, pose: { position: { x: 2.5 } } });
  expect(read(...(await firstMessage("/pose")))).toMatchObject({
    header: { frame_id: "map" },
    pose: { position: { x: 2.5 } },
  });

  const description = describeType(
    "team/msg/Soil",
    lookupIn(parseInterface("team/msg/Soil", "float32 moisture")),
  );
  robot
    .createPublisher(
      defineMessage(hashDescription(description), description.root, () => []),
      "soil",
      QoS.latched,
    )
    .publish({ moisture: 0.25 });
  expect(read(...(await firstMessage("/soil")))).toEqual({ moisture: 0.25 });

  robot
    .createChannelPublisher(defineChannel("team/Mode", schema.unknown), "mode", QoS.latched)
    .publish({ gear: 2 });
  expect(JSON.parse(new TextDecoder().decode((await firstMessage("/mode"))[1]))).toEqual({ gear: 2 });

  poses.destroy();
  const { id } = await channel("/pose");
  await waitFor(() => seen.unadvertise.includes(id));
});

/** Advertises /cmd_vel, and returns a function that publishes a forward speed of `x` on it. */
async function advertiseTwist({ client, channel }, x) {
  const id = client.advertise({ topic: "/cmd_vel", encoding: "cdr", schemaName: "geometry_msgs/msg/Twist" });
  const bytes = write(await channel("/odd_twist"), {
    linear: { x, y: 0, z: 0 },
    angular: { x: 0, y: 0, z: 0 },
  });
  return () => client.sendMessage(id, bytes);
}

test("the writing token publishes, calls and sets parameters", async () => {
  const app = await connect(bridge.operator);
  const { client, seen } = app;
  const send = await advertiseTwist(app, 1);
  // Messages are dropped until the bridge has created its publisher, so keep sending.
  await waitFor(
    () => {
      send();
      return commands.includes(1);
    },
    { intervalMs: 50 },
  );

  const add = await waitFor(() => seen.advertiseServices.find(({ name }) => name === "/add"));
  client.sendServiceCallRequest({
    serviceId: add.id,
    callId: 1,
    encoding: "cdr",
    data: write(add.request, { a: 2n, b: 3n }),
  });
  expect(read(add.response, (await waitFor(() => seen.serviceCallResponse[0])).data)).toEqual({ sum: 5n });

  client.setParameters([{ name: "/robot.gain", value: 2 }], "set");
  expect((await waitFor(() => seen.parameterValues[0])).parameters).toEqual([
    { name: "/robot.gain", value: 2, type: "float64" },
  ]);
  client.getParameters([], "all");
  expect((await waitFor(() => seen.parameterValues[1])).parameters).toContainEqual({
    name: "/robot.use_sim_time",
    value: false,
  });
});

test("the read-only token cannot publish, call or set parameters", async () => {
  const app = await connect(bridge.viewer);
  const gain = robot.getParameter("gain").value;
  const send = await advertiseTwist(app, 7);
  send();
  app.client.setParameters([{ name: "/robot.gain", value: 9 }], "set");
  app.client.sendServiceCallRequest({ serviceId: 1, callId: 1, encoding: "cdr", data: new Uint8Array(20) });
  robot.createPublisher(Twist, "afterwards", QoS.latched).publish({});
  await app.firstMessage("/afterwards");
  const { serverInfo, advertiseServices, parameterValues, serviceCallResponse } = app.seen;
  expect([serverInfo[0].capabilities, advertiseServices, parameterValues, serviceCallResponse]).toEqual([
    [],
    [],
    [],
    [],
  ]);
  expect([commands.includes(7), robot.getParameter("gain").value]).toEqual([false, gain]);
});

test("without --allow-write, not even the stored writing token has rights", async () => {
  const env = { XDG_STATE_HOME: temporaryFolder() };
  const { operator } = await startGate("foxglove", router, ["--allow-write"], env);
  const plain = await startGate("foxglove", router, [], env);
  expect(plain.operator).toBeUndefined();
  expect(
    (await connect(operator.replace(/:\d+\//, `:${plain.port}/`))).seen.serverInfo[0].capabilities,
  ).toEqual([]);
});

test("accepts Foxglove's app under the newer subprotocol name, and refuses another origin or a wrong token", async () => {
  const socket = await openSocket(bridge.viewer, { origin: "https://app.foxglove.dev" }, ["foxglove.sdk.v1"]);
  expect(socket.protocol).toBe("foxglove.sdk.v1");
  expect(await openSocket(bridge.viewer, { origin: "https://elsewhere.example" })).toBe(403);
  expect(await openSocket(`${bridge.viewer}0`)).toBe(401);
});
