// `bogie bag` and `bogie replay`, run in this process against the real router.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createBag } from "@bogie/bag";
import { QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { Int32, String as Text } from "@bogie/msgs/std_msgs";
import { beforeAll, describe, expect, test } from "vitest";
import { startVerb, wordsOf } from "../cli/in-process.ts";
import {
  joinGraph,
  REPOSITORY,
  startRouter,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";
import { readAll } from "./support.ts";

const START = 1_700_000_000_000_000_001n;
/** Texts that a spreadsheet, a CSV reader or a terminal could misinterpret. */
const TEXTS = ["=1+1", " @SUM(A1)", "-2", 'a,"b"\nc', "\x1b[2J"];
/** A topic with no type definition, and a terminal escape sequence in its name. */
const BARE = { name: "/bare\x1b[2J", typeName: "my_msgs/msg/Bare", typeHash: "", format: "cdr", qos: [] };

let router: TestRouter;
let bag: string;
beforeAll(async () => {
  router = await startRouter();
  bag = join(temporaryFolder(), "drive");
  const writer = await createBag(bag);
  const texts = writer.addTopic("/text", Text);
  const joints = writer.addTopic("/joints", JointState);
  writer.addTopic("/rover/cmd_vel", Twist).write({ linear: { x: 1 } }, START);
  joints.write({ position: [-0.5] }, START + 1n);
  joints.write({ position: [Number.NaN, Number.NEGATIVE_INFINITY, 3] }, START + 2n);
  for (const data of TEXTS) texts.write({ data }, START + 50_000_000n);
  writer.write({ topic: BARE, logTime: START, publishTime: START, data: Uint8Array.of(0, 1, 0, 0) });
  await writer.close();
});

const start = (line, ...more) =>
  startVerb(router, [...wordsOf(line).map((word) => (word === "BAG" ? bag : word)), ...more]);
const run = (...args) => start(...args).ended;
const saying = (code, text) => ({ code, err: expect.stringContaining(text) });

test("info prints rosbag2's layout, or JSON, and no terminal escape sequence", async () => {
  const { code, out } = await run("bag info BAG");
  expect([code, out.includes("\x1b")]).toEqual([0, false]);
  expect(out).toMatch(
    /^\nFiles: {13}drive_0.mcap\nBag size: {10}\d+\.\d KiB\nStorage id: {8}mcap\nROS Distro: {8}jazzy\n/,
  );
  expect(out).toMatch(
    /\nDuration: {10}0.050000000s\nStart: {13}Nov 1\d 2023 \d\d:\d\d:20.000000001 \(1700000000.000000001\)\n/,
  );
  expect(out).toContain(
    "Messages:          9\nTopic information: Topic: /text | Type: std_msgs/msg/String | Count: 5 | Serialization Format: cdr\n",
  );
  const json = JSON.parse((await run("bag info BAG --json")).out);
  expect(json).toMatchObject({ startTime: String(START), messageCount: 9, problems: [] });
  expect(json.topics[0]).toMatchObject({ name: "/text", typeHash: Text.hash, qos: [{ depth: 10 }] });
});

describe("export", () => {
  test("CSV quotes text so that a spreadsheet does not run it as a formula", async () => {
    const cells = [`"'=1+1"`, `"' @SUM(A1)"`, `"'-2"`, '"a,""b""\nc"', '"\\x1b[2J"'];
    const rows = cells.map((cell) => `1700000000.050000001,"/text",${cell}\n`);
    expect((await run("bag export BAG --topics text")).out).toBe(`time,topic,"/text/data"\n${rows.join("")}`);
  });

  test("an array gets one column per element, up to a limit, and a warning names what is left out", async () => {
    const { code, out, err } = await run("bag export BAG -e joints|bare --max-array 2");
    const rows = out.split("\n").map((row) => row.split(",").slice(-2).join());
    expect([code, rows]).toEqual([
      0,
      ['"/joints/position[0]","/joints/position[1]"', "-0.5,", "NaN,-1e999", ""],
    ]);
    expect(err).toMatch(/bare.* is left out.*\n.*\/joints\/position is cut at 2/);
  });

  test("JSON Lines loses nothing, and no file is overwritten", async () => {
    const file = join(temporaryFolder(), "drive.jsonl");
    expect((await run("bag export BAG -o", file)).code).toBe(0);
    expect(await run("bag export BAG --topics /text -o", file)).toMatchObject(saying(1, "not overwritten"));
    const lines = readFileSync(file, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines[1]).toMatchObject({ topic: BARE.name, logTime: String(START), base64: "AAEAAA==" });
    expect(lines[3].message.position).toEqual(["NaN", "-Infinity", 3]);
    expect(lines.slice(4).map(({ message }) => message.data)).toEqual(TEXTS);
  });
});

test.each([
  ["record", 2, "name the topics"],
  ["record 'no spaces'", 2, "no spaces"],
  ["record -a -s sqlite3", 2, "one of mcap"],
  ["record -a -o BAG", 1, "not overwritten"],
  ["recover BAG", 2, "-o OUT is missing"],
  ["recover BAG -o BAG", 1, "not overwritten"],
  ["info nowhere", 1, "does not exist"],
  ["play BAG --topics /texd", 1, "/text"],
  ["play BAG -r 0", 2, "positive"],
  ["play BAG -m text:=9", 2, "9"],
  ["play BAG --start-offset 1", 1, "past the end"],
  ["play BAG --all --topics /text /rover/cmd_vel", 1, "nothing was played: /rover/cmd_vel"],
  ["play BAG -e text -m /text:=/emergency_stop", 1, "needs --allow-commands"],
])("bag %s is refused", async (line, code, reason) => {
  expect(await run(`bag ${line}`)).toMatchObject({ out: "", ...saying(code, reason) });
});

test("play leaves commands out unless allowed, and obeys rosbag2's services", async () => {
  const ros = await joinGraph(router);
  const node = ros.createNode("robot");
  const texts = [];
  const commands = [];
  node.createSubscription(Text, "text", ({ data }) => texts.push(data));
  node.createSubscription(Twist, "/rover/cmd_vel", (twist) => commands.push(twist));
  await ros.flush();
  expect(await run("bag play BAG")).toMatchObject(saying(0, "Left out: /rover/cmd_vel"));
  await waitFor(() => texts.length === TEXTS.length);
  expect([texts, commands]).toEqual([TEXTS, []]);

  const player = start("bag play BAG --allow-commands -p -l");
  const call = async (name, request = {}) => {
    const client = node.createClient(
      await node.learnServiceType(`rosbag2_player/${name}`),
      `rosbag2_player/${name}`,
    );
    await client.waitForService();
    return client.call(request);
  };
  await player.printed("paused");
  expect([await call("is_paused"), await call("set_rate", { rate: -1 }), commands]).toEqual([
    { paused: true },
    { success: false },
    [],
  ]);
  await call("resume");
  await waitFor(() => commands.length >= 2);
  await call("stop");
  expect((await player.ended).code).toBe(0);
});

test("record selects topics by its filters, compresses and splits, and includes latched history", async () => {
  const node = (await joinGraph(router)).createNode("robot");
  for (const name of ["a/one", "a/two", "a/_hidden", "a/not", "b", "c"])
    node.createPublisher(Int32, name, QoS.latched).publish({ data: 1 });
  const path = join(temporaryFolder(), "out");
  const recorder = start(
    "bag record b -e ^/a/ -x not -b 1 --compression-mode file --custom-data site=yard -o",
    path,
  );
  await waitFor(() => existsSync(join(path, "out_2.mcap")));
  expect(await recorder.stop()).toMatchObject(saying(0, "Recorded 3 messages"));
  const { messages, customData, problems } = await readAll(path);
  expect([messages.map(({ topic }) => topic.name).sort(), customData, problems]).toEqual([
    ["/a/one", "/a/two", "/b"],
    { site: "yard" },
    [],
  ]);
  expect(readFileSync(join(path, "out_0.mcap")).includes("zstd")).toBe(true);
});

describe("replay", () => {
  // A version 1 trace of a simulated drive. It must stay readable, and it reveals any change in how the rover drives.
  const recorded = join(REPOSITORY, "test/vectors/control-trace-v1.mcap");

  test("a drive that was recorded earlier gives the same outputs", async () => {
    const { code, out } = await run("replay --json", recorded);
    const { same, runs } = JSON.parse(out);
    expect([code, same, runs[0].gaps, runs[0].commands > 50]).toEqual([0, true, 0, true]);
    expect(runs[0].stops.map(({ stop }) => stop)).toEqual(expect.arrayContaining([null, "emergency stop"]));
  });

  test("changed parameters show the first difference, from a flag or from a file as Windows saves it", async () => {
    const file = join(temporaryFolder(), "rover.yaml");
    writeFileSync(file, "\ufeff/**:\r\n  ros__parameters:\r\n    gear_rpm: [400.0, 801.0]\r\n");
    for (const args of [
      ["-p", "gear_rpm:=[400,801]"],
      ["--params-file", file],
    ]) {
      const { code, out } = await run("replay", recorded, ...args);
      expect(code).toBe(1);
      expect(out).toMatch(
        /to \[400,801\]\nFirst difference at [\d.]+ s, after .*:\n {2}speeds recorded \[.*\n {2}speeds replayed \[/,
      );
    }
  });

  test("a misspelt parameter, and a bag without a trace, are refused", async () => {
    expect(await run("replay", recorded, "-p", "deadzon:=0.2")).toMatchObject(saying(2, "deadzone"));
    expect(await run("replay BAG")).toMatchObject(saying(1, "no trace"));
  });
});
