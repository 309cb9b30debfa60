// Checks bags against independent programs: rosbags, which uses Python's own SQLite, and mcap-ros2-support.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createBag, recoverBag } from "@bogie/bag";
import { QoS } from "@bogie/core";
import { defineChannel, schema } from "@bogie/core/channels";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Log } from "@bogie/msgs/rcl_interfaces";
import { NavSatFix } from "@bogie/msgs/sensor_msgs";
import { String as Text } from "@bogie/msgs/std_msgs";
import { toJson } from "@bogie/util/json";
import { expect, test } from "vitest";
import { describeWith, python, REPOSITORY, startProcess, temporaryFolder } from "../support/index.ts";
import { readAll } from "./support.ts";

const timeOf = (index) => 1_700_000_000_000_000_001n + BigInt(index) * 1_000_000n;
const Note = defineChannel("test/Note", schema.integer);

async function peer(...args) {
  const run = startProcess(python("bags"), [join(REPOSITORY, "test/peers/bag_peer.py"), ...args]);
  expect(await run.exitCode(), run.stderr).toBe(0);
  return JSON.parse(run.lines.join(""));
}

describeWith("bagReaders", "other programs", () => {
  test("rosbags and mcap read Bogie's bags: plain, compressed, split and recovered", async () => {
    const rows = [
      ["/odom", Odometry, { header: { frame_id: "é" }, twist: { twist: { linear: { x: 0.25 } } } }],
      ["/fix", NavSatFix, { latitude: 45.5, status: { status: -1 } }],
      ["/rosout", Log, { msg: "hello", level: 20 }],
      ["/map", Text, { data: "kept" }, QoS.latched],
    ];
    const folder = temporaryFolder();
    const options = { plain: {}, zstd: { compression: "zstd_fast" }, split: { splitMs: 2 } };
    for (const [name, each] of Object.entries(options)) {
      const writer = await createBag(join(folder, name), each);
      for (const [index, [topic, type, message, qos]] of rows.entries())
        writer.addTopic(topic, type, qos).write(message, timeOf(index));
      writer.addTopic("/note", Note).write(7, timeOf(4));
      await writer.close();
    }
    writeFileSync(
      join(folder, "cut.mcap"),
      readFileSync(join(folder, "plain", "plain_0.mcap")).subarray(0, -1000),
    );
    await recoverBag(join(folder, "cut.mcap"), join(folder, "mended"));

    const messages = [
      ...rows.map(([topic, type, message]) => [topic, JSON.parse(toJson(type.create(message)))]),
      ["/note", { cbor: [7] }],
    ].map(([topic, value], index) => [topic, String(timeOf(index)), value]);
    const paths = [...Object.keys(options), "mended"].map((name) => join(folder, name));
    const [rosbags, mcap] = await Promise.all([peer("rosbags", ...paths), peer("mcap", ...paths)]);
    expect(rosbags).toMatchObject(paths.map(() => ({ latched: ["/map"], messages })));
    expect(mcap).toMatchObject(paths.map(() => messages));
  });

  test("rosbags reads a topic that has no definition, or got it late", async () => {
    const path = join(temporaryFolder(), "bag");
    const writer = await createBag(path);
    for (const name of ["/never", "/late"]) {
      const topic = { name, typeName: Text.name, typeHash: Text.hash, format: "cdr", qos: [QoS.default] };
      writer.write({ topic, logTime: timeOf(0), publishTime: timeOf(0), data: Text.encode({}) });
    }
    writer.addTopic("/late", Text).write({}, timeOf(1));
    await writer.close();
    expect(await peer("count", path)).toEqual([3]);
  });

  test("Bogie reads rosbags' sqlite3 and MCAP, with each kind of compression, and a truncated sqlite3 file", async () => {
    const folder = temporaryFolder();
    const [lengths] = await peer("write", folder);
    const texts = lengths.map((length, index) => `${index} `.repeat(length).slice(0, length));
    const isPrefixOfTexts = (read) => read.every(({ data }, index) => data === texts[index]);
    expect(readdirSync(folder)).toHaveLength(6);
    for (const name of readdirSync(folder)) {
      const read = (await readAll(join(folder, name))).valuesOf("/text");
      expect([name, read.length, isPrefixOfTexts(read)]).toEqual([
        name,
        name.endsWith("none") ? texts.length : 20,
        true,
      ]);
    }
    writeFileSync(
      join(folder, "cut.db3"),
      readFileSync(join(folder, "sqlite3_none", "sqlite3_none.db3")).subarray(0, -10_000),
    );
    const cut = await readAll(join(folder, "cut.db3"));
    expect([cut.problems.length, isPrefixOfTexts(cut.valuesOf("/text"))]).toEqual([1, true]);
    expect(cut.messageCount).toBeGreaterThan(700);
  });
});

describeWith(["bagReaders", "corpus"], "bags that ROS users wrote", () => {
  test("the independent readers find the same topics, times and bytes as Bogie", async () => {
    const folder = join(process.env.BOGIE_CORPUS, "bags");
    const paths = readdirSync(folder).map((name) => join(folder, name));
    const digests = [];
    for (const path of paths) {
      const { messages } = await readAll(path);
      const rows = messages.map(
        ({ topic, logTime, data }) => `${topic.name} ${logTime} ${Buffer.from(data).toString("hex")}`,
      );
      digests.push(createHash("sha256").update(rows.sort().join("\n")).digest("hex"));
    }
    expect(await peer("digest", ...paths)).toEqual(digests);
  });
});
