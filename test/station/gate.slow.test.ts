import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readBagInfo } from "@bogie/bag";
import { type Node, QoS } from "@bogie/core";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { Int32, UInt8MultiArray } from "@bogie/msgs/std_msgs";
import { connectZenohTs } from "@bogie/transport";
import { beforeAll, describe, expect, test } from "vitest";
import {
  cleanUpLater,
  joinGraph,
  startBogie,
  startProxy,
  startRouter,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { type Gate, httpRequest, openSocket, routeOf, routerVia, startGate } from "./station.ts";

const PAGE_NODE_OPTIONS = {
  startParameterServices: false,
  startParameterEventPublisher: false,
  enableRosout: false,
  parameterOverrides: { start_type_description_service: false },
};

let router: TestRouter;
let station: Gate;
let robot: Node;
let folder: string;

beforeAll(async () => {
  router = await startRouter();
  folder = temporaryFolder();
  const files = {
    "tiles/3/1/2.jpg": "tile",
    "secret.png": "secret",
    "share/arm/meshes/hand.stl": "solid",
    "share/arm/notes.txt": "notes",
    "share/ament_index/resource_index/packages/arm": "",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const flags = [
    "--tiles",
    join(folder, "tiles"),
    "--bags",
    join(folder, "bags"),
    "--allow-host",
    "Base.lan",
  ];
  station = await startGate("station", router, flags, { AMENT_PREFIX_PATH: folder });
  robot = (await joinGraph(router)).createNode("robot");
});

describe("access", () => {
  test.each([
    ["no token", (url) => url.replace(/token=\w+/, ""), {}, 401],
    ["a wrong token", (url) => `${url}0`, {}, 401],
    ["a foreign Origin", (url) => url, { origin: "http://127.0.0.1:1" }, 403],
    ["an opaque Origin", (url) => url, { origin: "null" }, 403],
    [
      "a host name from DNS rebinding",
      (url) => url,
      { host: "rebound.example", origin: "http://rebound.example" },
      403,
    ],
  ])("%s reaches neither the router nor the routes", async (_, change, headers, status) => {
    expect(await openSocket(change(routerVia(station.operator)), { headers })).toBe(status);
    expect((await httpRequest(change(routeOf(station.operator, "session")), { headers })).status).toBe(
      status,
    );
  });

  test("each token has its role, also under an allowed name", async () => {
    const headers = { host: "base.lan:8080", origin: "http://base.lan:8080" };
    for (const role of ["operator", "viewer"])
      expect(JSON.parse((await httpRequest(routeOf(station[role], "session"), { headers })).text).role).toBe(
        role,
      );
  });

  test("the page is served with a strict Content Security Policy", async () => {
    const policy = (await httpRequest(station.viewer)).headers["content-security-policy"];
    expect(policy).toMatch(
      /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';.*frame-ancestors 'none'/,
    );
    expect(policy).not.toMatch(/'unsafe-|\*/);
  });

  test.each([
    [["--host", "0.0.0.0"], "Give --cert and --key, or --insecure"],
    [["--tiles", "/no/such/folder"], "--tiles needs a folder"],
    [["--insec"], "there is no option"],
    [["a.b:=c"], "unexpected argument"],
  ])("%j is refused", async (flags, reason) => {
    const refused = startBogie(["station", ...flags], {
      BOGIE_ROUTER: router.url,
      XDG_STATE_HOME: temporaryFolder(),
    });
    expect([await refused.exitCode(), refused.stderr]).toEqual([2, expect.stringContaining(reason)]);
  });

  test("tokens are private, outlive a restart, and can be replaced", async () => {
    const env = { XDG_STATE_HOME: temporaryFolder() };
    const tokenAfter = async (...flags) => {
      const { operator, process } = await startGate("station", router, flags, env);
      await process.stop();
      return new URL(operator).searchParams.get("token");
    };
    const first = await tokenAfter();
    const path = join(env.XDG_STATE_HOME, "bogie/domain-0/station_tokens.json");
    expect([statSync(path).mode & 0o777, JSON.parse(readFileSync(path, "utf8"))]).toMatchObject([
      0o600,
      { version: 1, operator: first },
    ]);
    expect(await tokenAfter()).toBe(first);
    expect(await tokenAfter("--new-tokens")).not.toBe(first);
  });
});

test.each(["station", "foxglove"])(
  "bogie %s takes ROS arguments, and exits with 0 on a signal",
  async (command) => {
    const { process } = await startGate(command, router, [
      `__node:=${command}_b`,
      "--ros-args",
      "-r",
      "__ns:=/base",
    ]);
    if (command === "station") await waitFor(() => robot.graph.getNodeNames().includes("/base/station_b"));
    await process.stop();
    expect(await process.exitCode()).toBe(0);
  },
);

describe("a view-only token", () => {
  test("reads topics and latched history, and shows as a subscriber", async () => {
    const publisher = robot.createPublisher(Int32, "latched", QoS.latched);
    publisher.publish({ data: 1 });
    const page = await joinGraph({ url: routerVia(station.viewer) });
    const received = [];
    page
      .createNode("station_abcd", PAGE_NODE_OPTIONS)
      .createSubscription(Int32, "latched", ({ data }) => received.push(data), QoS.latched);
    await waitFor(() => received.length === 1 && publisher.getSubscriptionCount() === 1);
    publisher.publish({ data: 2 });
    await waitFor(() => received.length === 2);
    expect([received, page.logs]).toEqual([[1, 2], []]);
  });

  const ignore = { onReply() {}, onError() {}, onEnd() {} };
  const token = (node, rest) => `@ros2_lv/0/ab/1/2/${rest ? "MP" : "NN"}/%/%/${node}${rest}`;
  const FORBIDDEN_ACTIONS = {
    publishes: (transport) => transport.declareOutlet("probe/put").put({ payload: Uint8Array.of(1) }),
    calls: (transport) => transport.query("probe/service", { timeoutMs: 1000 }, ignore),
    "calls by a wildcard": (transport) => transport.query("probe/**", { timeoutMs: 1000 }, ignore),
    serves: (transport) => transport.answer("probe/own", { complete: true }, ({ finish }) => finish()),
    "poses as another node": (transport) => transport.declareToken(token("interface", "")),
    "poses as a publisher": (transport) =>
      transport.declareToken(token("station_abcd", "/%a/T/h/::,:,:,:,,")),
  };

  test.each(Object.keys(FORBIDDEN_ACTIONS))(
    "is disconnected if it %s, while an operator is not",
    async (action) => {
      const observer = await connectZenohTs(router.url);
      cleanUpLater(() => observer.close());
      const seen = [];
      observer.subscribe("probe/put", () => seen.push("put"));
      observer.answer("probe/service", { complete: true }, (query) => query.finish(seen.push("query")));
      observer.watchTokens("@ros2_lv/0/ab/**", (_, isAlive) => {
        if (isAlive) seen.push("token");
      });
      await observer.flush();

      const viewer = await connectZenohTs(routerVia(station.viewer));
      expect(await viewer.flush()).toBe(true);
      FORBIDDEN_ACTIONS[action](viewer);
      expect(await viewer.flush()).toBe(false);
      await Promise.all([viewer.close(), observer.flush()]);
      expect(seen).toEqual([]);

      const operator = await connectZenohTs(routerVia(station.operator));
      FORBIDDEN_ACTIONS[action](operator);
      expect(await operator.flush()).toBe(true);
      await waitFor(() => action === "serves" || seen.length === 1);
      await operator.close();
    },
  );

  test("reaches no service through a query for history", async () => {
    let calls = 0;
    robot.createService(AddTwoInts, "add", () => ({ sum: ++calls }));
    const viewer = await connectZenohTs(routerVia(station.viewer));
    cleanUpLater(() => viewer.close());
    const keys = [];
    await new Promise((onEnd) =>
      viewer.query(
        "0/add/**/@adv/pub/**",
        { timeoutMs: 2000 },
        { onReply: ({ key }) => keys.push(key), onError: (text) => keys.push(text), onEnd },
      ),
    );
    expect([calls, keys, viewer.state.connected]).toEqual([0, [], true]);
  });
});

test("only tiles, and meshes within a package, are served", async () => {
  const get = async (route, query) => {
    const { status, text } = await httpRequest(routeOf(station.viewer, route, query));
    return status === 200 ? text : status;
  };
  expect(await get("tile", "&at=3/1/2")).toBe("tile");
  expect(await get("mesh", "&uri=package://arm/meshes/hand.stl")).toBe("solid");
  expect(await get("tile", "&at=../secret")).toBe(404);
  for (const uri of [
    "package://arm/../../secret.png",
    "package://arm/notes.txt",
    `file://${folder}/secret.png`,
  ])
    expect(await get("mesh", `&uri=${uri}`)).toBe(404);
});

test("an operator records a bag, and a viewer cannot", async () => {
  const recording = (role, method, query) =>
    httpRequest(routeOf(station[role], "recording", query), { method });
  expect((await recording("viewer", "POST")).status).toBe(403);
  expect((await recording("operator", "POST", "&topic=--output")).status).toBe(400);
  const publisher = robot.createPublisher(Int32, "counted");
  const { path } = JSON.parse((await recording("operator", "POST", "&topic=/counted")).text);
  expect((await recording("operator", "POST")).status).toBe(409);
  await publisher.waitForSubscriptions({ timeoutMs: 30_000 });
  publisher.publish({ data: 1 });
  await waitFor(async () => (await readBagInfo(path).catch(() => ({}))).messageCount === 1, {
    intervalMs: 100,
  });
  expect((await recording("viewer", "DELETE")).status).toBe(403);
  expect(JSON.parse((await recording("operator", "DELETE")).text).isRunning).toBe(false);
  expect(readdirSync(path)).toContain("metadata.yaml");
});

test("a page that stalls under 5 MB/s is dropped while the router is still read, and comes back to the newest data", async () => {
  const link = await startProxy(station.port);
  const page = await joinGraph({
    url: routerVia(station.viewer).replace(`:${station.port}`, `:${link.port}`),
  });
  const numberOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset).getUint32(0);
  const received = [];
  page
    .createNode("station_abcd", PAGE_NODE_OPTIONS)
    .createSubscription(UInt8MultiArray, "video", ({ data }) => received.push(numberOf(data)));
  const camera = robot.createPublisher(UInt8MultiArray, "video");
  const data = new Uint8Array(250_000);
  const timer = robot.createWallTimer(50, () => {
    new DataView(data.buffer).setUint32(0, numberOf(data) + 1);
    camera.publish({ data });
  });
  cleanUpLater(() => timer.destroy());
  await waitFor(() => received.length > 2);

  link.stall();
  await station.process.waitForLine(/A page was dropped: it was \d+ s behind/, 30_000);
  await waitFor(() => camera.getSubscriptionCount() === 0);
  const before = received.length;
  const droppedAt = numberOf(data);
  link.restore();
  await waitFor(() => received.at(-1) > droppedAt);
  // About a hundred images were published during the stall. Only those that were already in flight may arrive.
  expect(received.slice(before).filter((number) => number <= droppedAt).length).toBeLessThanOrEqual(3);
});
