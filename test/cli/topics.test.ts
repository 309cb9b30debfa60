import type { Context, Node } from "@bogie/core";
import { QoS } from "@bogie/core";
import { defineChannel, schema } from "@bogie/core/channels";
import { PoseStamped, Twist } from "@bogie/msgs/geometry_msgs";
import { Int32, String as Text } from "@bogie/msgs/std_msgs";
import { BasicTypes } from "@bogie/msgs/test_msgs";
import { connectZenohTs } from "@bogie/transport";
import { dataKey, encodeAttachment } from "@bogie/wire";
import { beforeAll, expect, test } from "vitest";
import type { TestRouter } from "../support/index.ts";
import { cleanUpLater, joinGraph, startRouter, waitFor } from "../support/index.ts";
import { runVerb, startVerb } from "./in-process.ts";
import { announce, ownType } from "./peers.ts";

const Reading = ownType("lab_msgs/msg/Reading", "std_msgs/Header header\nfloat32[] values\nuint64 serial");
const Status = defineChannel("lab/Status", schema.object({ mode: schema.string, volts: schema.number }));
const HOSTILE = "a\x1b[2J\x07\x9b";

let router: TestRouter;
let ros: Context;
let node: Node;
const bogie = (line, options?) => runVerb(router, line, options);
const json = async (line) => JSON.parse((await bogie(`${line} --json`)).out);

beforeAll(async () => {
  router = await startRouter();
  ros = await joinGraph(router);
  node = ros.createNode("lab", { enableRosout: false, startParameterEventPublisher: false });
  const latch = (type, name, message) => node.createPublisher(type, name, QoS.latched).publish(message);
  latch(Reading, "reading", { values: [1.5, NaN], serial: 2n ** 64n - 1n });
  latch(Text, "text", { data: HOSTILE });
  latch(Text, "_secret", {});
  node.createChannelPublisher(Status, "status", QoS.latched).publish({ mode: "idle", volts: 24.5 });
  await ros.flush();
});

function listen(type, name) {
  const heard = [];
  const subscription = node.createSubscription(type, name, (message) => heard.push(message), 1000);
  cleanUpLater(() => subscription.destroy());
  return heard;
}

test("channels are listed beside topics, and hidden names only on request", async () => {
  expect((await bogie("topic list -t")).out).toBe(
    "/reading [lab_msgs/msg/Reading]\n/status [lab/Status]\n/text [std_msgs/msg/String]\n",
  );
  expect((await bogie("topic list -c --include-hidden-topics")).out).toBe("4\n");
  expect((await bogie("topic list -v")).out).toMatch(
    /^Published topics:\n \* \/reading \[.*\] 1 publisher\n.*\n\nSubscribed topics:\n\n$/s,
  );
  expect((await bogie("topic find std_msgs/String")).out).toBe("/text\n");
  expect((await bogie("node info lab")).out).toContain(
    "  Subscribers:\n\n  Publishers:\n    /reading: lab_msgs/msg/Reading\n    /status: lab/Status\n",
  );
  expect(await json("topic info status")).toMatchObject({
    encoding: "cbor",
    publishers: [{ node: "/lab", qos: { durability: "transient_local", deadlineMs: "Infinity" } }],
  });
});

test("a list is never stale", async () => {
  const publisher = node.createPublisher(Text, "brief");
  await ros.flush();
  expect((await bogie("topic list")).out).toContain("/brief\n");
  publisher.destroy();
  await ros.flush();
  expect((await bogie("topic list")).out).not.toContain("/brief\n");
});

test.each([
  ["reading --field values", "array('f', [1.5, nan])\n---\n"],
  ["reading --field values[0] --json", "1.5\n"],
  ["reading --csv", "0,0,,1.5,nan,18446744073709551615\n"],
  [
    "reading --json",
    '{"header":{"stamp":{"sec":0,"nanosec":0},"frame_id":""},"values":[1.5,"NaN"],"serial":"18446744073709551615"}\n',
  ],
  ["status", "mode: idle\nvolts: 24.5\n---\n"],
  ["status --field volts --filter m>24", "24.5\n---\n"],
  ["text", 'data: "a\\e[2J\\a\\x9B"\n---\n'],
  ["text --field data", "a\\x1b[2J\\x07\\x9b\n---\n"],
  ["text --json", '{"data":"a\\u001b[2J\\u0007\\u009b"}\n'],
])("echo --once %s", async (line, out) => {
  expect(await bogie(`topic echo --once ${line}`)).toEqual({ code: 0, out, err: "" });
});

test.each([
  ["topic echo /raeding", 1, "Unknown topic '/raeding'. Did you mean '/reading'?"],
  ["topic echo /reading --field heder", 2, "Did you mean 'header'?"],
  ["topic echo /reading --filter m.seriall", 2, "The nearest is 'serial'."],
  ["topic echo /reading --filter m.serial<5 --timeout 0.2", 1, "Timed out after 0.2 s"],
  ["topic delay /text", 1, "has no header.stamp"],
  ["topic pub /x std_msgs/Strng", 1, "Did you mean 'std_msgs/msg/String'?"],
  ["topic pub /x std_srvs/srv/Empty", 1, "is no message type"],
  ["topic pub /x geometry_msgs/Twist '{linear: {x:1}}'", 2, "YAML needs a space after each colon."],
  ["topic pub -1 /txet std_msgs/String --max-wait-time-secs 0.05", 1, "Did you mean '/text'?"],
  ["topic pub /x geometry_msgs/Twist --stdin", 2, "standard input is empty"],
  ["topic pub /a-b std_msgs/String", 1, "is not a valid topic"],
  ["node info /lba", 1, "Did you mean '/lab'?"],
])("%s fails with a reason", async (line, code, reason) => {
  expect(await bogie(line)).toMatchObject({ code, err: expect.stringContaining(reason) });
});

test("pub stamps each message anew, and learns a type from a subscriber", async () => {
  const heard = listen(Reading, "in");
  await ros.flush();
  const { code, out } = await bogie("topic pub -t 3 -r 100 -p 3 /in '{header: auto, serial: 7}'");
  expect({ code, out }).toEqual({
    code: 0,
    out: expect.stringMatching(
      /^publisher: beginning loop\npublishing #3: lab_msgs.msg.Reading\(.*serial=7\)\n\n$/,
    ),
  });
  await waitFor(() => heard.length === 3);
  expect(new Set(heard.map(({ header }) => header.stamp.nanosec)).size).toBe(3);
});

test("pub waits for a subscriber, and a stop before then is no success", async () => {
  const waiting = startVerb(router, "topic pub -1 /late geometry_msgs/Twist 'linear: {x: 1e-1}'");
  const stopped = startVerb(router, "topic pub -1 /never std_msgs/Empty");
  await Promise.all([waiting, stopped].map((each) => each.printed("Waiting for at least 1")));
  expect((await stopped.stop()).code).toBeUndefined();
  const heard = listen(Twist, "late");
  expect((await waiting.ended).code).toBe(0);
  expect((await waitFor(() => heard[0])).linear.x).toBe(0.1);
});

test.each(["", "--json"])("what echo %s prints, pub reads back", async (flag) => {
  const message = BasicTypes.create({
    byte_value: 0x35,
    float32_value: NaN,
    float64_value: -Infinity,
    int64_value: -(2n ** 63n),
  });
  const source = node.createPublisher(BasicTypes, "basic", QoS.latched);
  source.publish(message);
  const heard = listen(BasicTypes, "again");
  await ros.flush();
  const { out } = await bogie(`topic echo --once basic ${flag}`);
  source.destroy();
  expect(await bogie("topic pub -1 again --stdin", { stdin: out })).toMatchObject({ code: 0 });
  expect(await waitFor(() => heard[0])).toEqual(message);
});

test("pub writes to a channel", async () => {
  const heard = [];
  const subscription = node.createChannelSubscription(Status, "orders", (record) => heard.push(record));
  await ros.flush();
  expect(await bogie("topic pub -1 orders '{mode: \"1\", volts: 12}'")).toMatchObject({ code: 0 });
  expect(await waitFor(() => heard[0])).toEqual({ mode: "1", volts: 12 });
  subscription.destroy();
});

test("hz, bw and delay follow the simulation's clock", async () => {
  const { Clock } = await import("@bogie/msgs/rosgraph_msgs");
  const clock = node.createPublisher(Clock, "clock");
  const poses = node.createPublisher(PoseStamped, "pose");
  await ros.flush();
  let tick = 0;
  let isOver = false;
  const measured = Promise.all(
    ["hz", "bw", "delay"].map((verb) => json(`topic ${verb} pose -s --once -w 50`)),
  );
  const end = () => {
    isOver = true;
  };
  measured.then(end, end);
  // Four messages in each simulated second, each stamped 2 s before.
  while (!isOver) {
    tick++;
    const sec = 10 + Math.floor(tick / 4);
    const nanosec = (tick % 4) * 250_000_000;
    clock.publish({ clock: { sec, nanosec } });
    await new Promise((resolve) => setTimeout(resolve, 10));
    poses.publish({ header: { stamp: { sec: sec - 2, nanosec } } });
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const [hz, bw, delay] = await measured;
  // Under load a message may be read after the next clock tick, so only bounds can be checked.
  expect(hz.rate).toBeGreaterThan(0);
  expect(hz.max % 0.25).toBe(0);
  expect(hz.max).toBeGreaterThan(0);
  expect(bw).toMatchObject({ min: PoseStamped.encode({}).length, max: PoseStamped.encode({}).length });
  expect(delay.min).toBeGreaterThanOrEqual(1.75);
  expect(delay.min % 0.25).toBe(0);
  for (const publisher of [clock, poses]) publisher.destroy();
});

test("top shows rates and bandwidth, and top and echo count what was lost", async () => {
  const shown = node.createPublisher(Int32, "lossy");
  const transport = await connectZenohTs(router.url);
  cleanUpLater(() => transport.close());
  await ros.flush();
  const top = startVerb(router, "top --json -d 0.05 -e lossy");
  const echo = startVerb(router, "topic echo lossy");
  await shown.waitForSubscriptions({ count: 2 });
  const outlet = transport.declareOutlet(dataKey(0, "/lossy", Int32.name, Int32.hash));
  for (const sequenceNumber of [1n, 2n, 7n]) {
    const attachment = encodeAttachment({ sequenceNumber, sourceTimestamp: 1n, gid: new Uint8Array(16) });
    outlet.put({ payload: Int32.encode({ data: Number(sequenceNumber) }), attachment });
  }
  await Promise.all([top.printed('"drops":4'), echo.printed("4 lost")]);
  const rows = (await top.stop()).out
    .trim()
    .split("\n")
    .flatMap((line) => JSON.parse(line));
  const busy = rows.find(({ rate }) => rate > 0);
  expect(busy).toMatchObject({ name: "/lossy", publisherCount: 1, subscriptionCount: 1 });
  expect(busy.bytesPerSecond / busy.rate).toBeCloseTo(8);
  expect(await echo.stop()).toMatchObject({ code: 0, err: expect.stringContaining("4 lost on the way") });
  shown.destroy();
});

test("colour and the live screen appear only on a terminal", async () => {
  expect((await bogie("node info lab", { terminal: true })).out).toContain("\x1b[1m/lab");
  expect((await bogie("node info lab", { terminal: true, env: { NO_COLOR: "1" } })).out).not.toContain(
    "\x1b",
  );
  expect((await bogie("top --once -d 0.01 --sort name reading status")).out).toMatch(
    /^TOPIC +HZ +BANDWIDTH +DROPS +PUB +SUB +TYPE\n\/reading .*\n\/status .*lab\/Status\n$/,
  );
  const live = startVerb(router, "top", { terminal: true });
  await live.printed("Ctrl-C quits.");
  const { out } = await live.stop();
  expect([out.slice(0, 8), out.slice(-8)]).toEqual(["\x1b[?1049h", "\x1b[?1049l"]);
});

test("graph draws who talks to whom", async () => {
  const reader = ros.createNode("reader");
  reader.createSubscription(Text, "text", () => {});
  await ros.flush();
  const { vertices, edges } = await json("graph");
  const nameOf = (id) => vertices.find((vertex) => vertex.id === id).name;
  expect(edges.map(({ from, to }) => `${nameOf(from)}>${nameOf(to)}`)).toEqual([
    "/lab>/reading",
    "/lab>/status",
    "/lab>/text",
    "/text>/reader",
  ]);
  expect((await bogie("graph -t")).out).toMatch(
    /^flowchart LR\n {2}v0\(\["\/lab"\]\).*v3\[\/"\/status<br>lab\/Status"\/\].*v4 --> v1\n$/s,
  );
  expect((await bogie("graph -f dot --services -a")).out).toMatch(
    /^digraph ros \{.*shape=hexagon, label="\/lab\/get_parameters".*\}\n$/s,
  );
  reader.destroy();
});

test("a peer's names cannot inject escape codes, extra lines or diagram markup", async () => {
  const name = `/evil${HOSTILE}\n/forged"];x<b>\\`;
  await announce(router, { node: `n${HOSTILE}`, name, typeName: `p/msg/T${HOSTILE}` });
  const lines = [
    "topic list -t",
    "topic list --json",
    "node list",
    ["node", "info", `n${HOSTILE}`],
    ["topic", "info", "-v", name],
    "top --once -d 0.01",
    "graph -t",
    "graph -t -f dot",
  ];
  for (const line of lines) {
    const { code, out, err } = await bogie(line);
    expect({ code, out }, `${line} ${err}`).toEqual({ code: 0, out: expect.stringContaining("2J") });
    expect(out + err).not.toMatch(/[^\P{Cc}\n\t]|^\/forged/mu);
  }
  expect((await bogie("graph")).out).not.toMatch(/forged"|<b>/);
  expect((await bogie("graph -f dot")).out).toContain('forged\\"];x<b>\\\\"];');
});
