import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { init } from "@bogie/core";
import { UInt8MultiArray } from "@bogie/msgs/std_msgs";
import { connectTransport } from "@bogie/transport";
import { loadBinding } from "@bogie/transport/native";
import { expect, test } from "vitest";
import {
  cleanUpLater,
  joinGraph,
  REPOSITORY,
  startBogie,
  startProcess,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

async function connect(env, router = undefined) {
  const transport = await connectTransport({ ...process.env, BOGIE_ROUTER: "", ...env }, router);
  cleanUpLater(() => transport.close());
  return transport;
}

const runScript = (router, script, env = {}) =>
  startProcess(
    process.execPath,
    [
      "--input-type=module",
      "-e",
      `import { init } from "bogie"; import { UInt8MultiArray } from "bogie/msgs/std_msgs"; const node = (await init()).createNode("script"); ${script}`,
    ],
    {
      cwd: REPOSITORY,
      env: { BOGIE_ROUTER: router.endpoint, ...env },
    },
  );

test("a missing build, an unknown name and a bad file each say what is wrong", async () => {
  await expect(
    init({ env: { BOGIE_TRANSPORT: "native", XDG_CACHE_HOME: temporaryFolder() } }),
  ).rejects.toThrow("bogie native build");
  await expect(init({ env: { BOGIE_TRANSPORT: "dds" } })).rejects.toThrow("must be zenoh-ts or native");
  await expect(connect({ ZENOH_SESSION_CONFIG_URI: join(temporaryFolder(), "none.json5") })).rejects.toThrow(
    "ZENOH_SESSION_CONFIG_URI cannot be used",
  );
});

test("a file replaces the defaults, the override is laid over it, and a named router wins", async () => {
  const routers = await Promise.all([startRouter(), startRouter(), startRouter()]);
  const file = join(temporaryFolder(), "session.json5");
  writeFileSync(
    file,
    `{ mode: "client", connect: { endpoints: ["${routers[0].endpoint}"] }, scouting: { multicast: { enabled: false } } }`,
  );
  const override = {
    ZENOH_SESSION_CONFIG_URI: file,
    ZENOH_CONFIG_OVERRIDE: `connect/endpoints=["${routers[1].endpoint}"];`,
  };
  const sessions = [
    await connect({ ZENOH_SESSION_CONFIG_URI: file }),
    await connect(override),
    await connect(override, routers[2].url),
  ];
  for (const [index, session] of sessions.entries()) {
    session.declareToken(`t/${index}`);
    const seen = [];
    (await connect({ BOGIE_TRANSPORT: "zenoh-ts" }, routers[index].url)).watchTokens("t/*", (token) =>
      seen.push(token),
    );
    expect(await waitFor(() => seen[0])).toBe(`t/${index}`);
  }
});

test("peers talk directly, so a frozen router does not stop them", async () => {
  const router = await startRouter();
  const a = await connect({}, router.endpoint);
  const b = await connect({}, router.endpoint);
  const heard = [];
  b.subscribe("x", (sample) => heard.push(sample));
  const outlet = a.declareOutlet("x");
  await waitFor(() => outlet.put({ payload: Uint8Array.of(1) }) && heard.length > 0);
  router.signal("SIGSTOP");
  cleanUpLater(() => router.signal("SIGCONT"));
  await waitFor(() => outlet.put({ payload: Uint8Array.of(2) }) && heard.at(-1).payload[0] === 2);
});

test("a publisher that waits for a frozen peer fills its queue and is refused, while the event loop runs on", async () => {
  const router = await startRouter();
  const reader = runScript(
    router,
    'node.createSubscription(UInt8MultiArray, "bulk", () => console.log("heard"));',
  );
  const publisher = (await joinGraph(router))
    .createNode("writer")
    .createPublisher(UInt8MultiArray, "bulk", { history: "keep_all" });
  await waitFor(() => publisher.publish({}) && reader.output.includes("heard"));
  reader.signal("SIGSTOP");
  cleanUpLater(() => reader.signal("SIGKILL"));
  const data = new Uint8Array(8 << 20);
  await waitFor(() => !publisher.publish({ data }), { intervalMs: 1 });
  expect(publisher.droppedCount).toBe(1);
  reader.signal("SIGCONT");
  await waitFor(() => publisher.publish({}));
});

test("a reused buffer is sent as it was at each publish, even just before the process exits", async () => {
  const router = await startRouter();
  const heard = [];
  const node = (await joinGraph(router)).createNode("reader");
  node.createSubscription(UInt8MultiArray, "words", ({ data }) => void heard.push(data.at(-1)), {
    history: "keep_all",
    views: true,
  });
  runScript(
    router,
    `const words = node.createGenericPublisher(UInt8MultiArray, "words", { history: "keep_all" });
    await words.waitForSubscriptions();
    const bytes = UInt8MultiArray.encode({ data: new Uint8Array(200_000) });
    for (const word of [1, 2, 3]) words.publish(bytes.fill(word, -1));
    process.exit();`,
  );
  await waitFor(() => heard.length === 3);
  expect(heard).toEqual([1, 2, 3]);
});

test("a panic on either thread is an error, and the process lives on", async () => {
  const { Session } = loadBinding(process.env);
  const alone = [
    ["scouting/multicast/enabled", "false"],
    ["listen/endpoints", '["tcp/127.0.0.1:0"]'],
  ];
  const session = new Session(undefined, alone, () => {});
  cleanUpLater(() => session.release());
  expect(() => session.panic()).toThrow("as asked");
  const events = Buffer.alloc(4096);
  await waitFor(() => session.take(events, 0) && events.includes("the native transport panicked"));
  expect(session.put(1, 1 << 20, new Uint8Array(32))).toBe(false);
});

test("the command line and a whole demo run on the native transport", async () => {
  const router = await startRouter();
  const env = { ZENOH_CONFIG_OVERRIDE: `connect/endpoints=["${router.endpoint}"]`, BOGIE_ROUTER: undefined };
  startBogie(["run", "demo_nodes", "talker"], env);
  await startBogie(["topic", "echo", "--once", "/chatter", "std_msgs/msg/String"], env).waitForLine(
    "Hello World",
  );
  const demo = startBogie(["demo", "robot", "--scripted", "rate:=20"]);
  expect(await demo.exitCode(), demo.output).toBe(0);
}, 90_000);
