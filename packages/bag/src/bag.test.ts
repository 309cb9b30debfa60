import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { QoS } from "@bogie/core";
import { defineChannel, schema } from "@bogie/core/channels";
import { hashDescription } from "@bogie/idl";
import { findType, typeNames } from "@bogie/msgs";
import { Int32, String as Text } from "@bogie/msgs/std_msgs";
import { McapIndexedReader, McapStreamReader, McapWriter, TempBuffer } from "@mcap/core";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { formatDefinitions, parseDefinitions } from "./definitions.ts";
import { createBag, decodeMessage, openBag, readBagInfo, recoverBag } from "./index.ts";
import { RandomAccessFile } from "./random-access-file.ts";
import { loadCompressor } from "./zstd.ts";

const START = 1_700_000_000_000_000_001n;
const Note = defineChannel("test/Note", schema.object({ n: schema.integer }));
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

let pathTo: (...names: string[]) => string;
beforeEach(() => {
  const folder = mkdtempSync(join(tmpdir(), "bogie-test-"));
  pathTo = (...names) => join(folder, ...names);
  return () => rmSync(folder, { recursive: true });
});

/** The numbers 0 to 39, a second apart, in chunks of ten. */
async function writeNumbers(options = {}) {
  const writer = await createBag(pathTo("bag"), options);
  const numbers = writer.addTopic("/n", Int32);
  for (const data of upTo(40)) {
    numbers.write({ data }, START + BigInt(data) * 1_000_000_000n);
    if (data % 10 === 9) await writer.flush();
  }
  await writer.close();
  return readFileSync(pathTo("bag", "bag_0.mcap"));
}

async function read(path, options) {
  const bag = await openBag(path);
  const values = [];
  for await (const message of bag.messages(options)) values.push(decodeMessage(message));
  await bag.close();
  return { ...bag, values, numbers: values.map(({ data }) => data) };
}

const chunksOf = async (bytes) =>
  (await McapIndexedReader.Initialize({ readable: new TempBuffer(bytes) })).chunkIndexes;

test.each(["none", "zstd_fast", "zstd_small"])(
  "topics, channels, QoS and times come back (%s)",
  async (compression) => {
    const writer = await createBag(pathTo("deep", "bag"), {
      compression,
      customData: { site: "no", a: "1: 2" },
    });
    writer.addTopic("/note", Note).write({ n: 7 }, START + 2n);
    writer
      .addTopic("/text", Text, { ...QoS.latched, lifespanMs: 1500.5 })
      .write({ data: "é".repeat(600_000) }, START);
    writer.addTopic("/silent", Int32);
    await writer.close();
    const bag = await read(pathTo("deep", "bag"));
    expect(bag).toMatchObject({
      startTime: START,
      endTime: START + 2n,
      messageCount: 2,
      problems: [],
      rosDistro: "jazzy",
    });
    expect(bag.customData).toEqual({ site: "no", a: "1: 2" });
    expect(bag.values).toEqual([{ data: "é".repeat(600_000) }, { n: 7 }]);
    expect(bag.topics).toMatchObject([
      { name: "/note", typeName: "test/Note", format: "cbor", messageCount: 1 },
      { name: "/text", typeHash: Text.hash, qos: [{ ...QoS.latched, lifespanMs: 1500.5 }] },
      { name: "/silent", messageCount: 0 },
    ]);
    expect(bag.bytes < 20_000).toBe(compression !== "none");
  },
);

test("every bundled type's stored definition gives back its hash", () => {
  const types = typeNames({ derived: true }).flatMap((name) => findType(name, "message") ?? []);
  const wrong = types.filter(
    ({ name, hash, description }) =>
      hashDescription(parseDefinitions(name, formatDefinitions(description))) !== hash,
  );
  expect([types.length > 300, wrong.map(({ name }) => name)]).toEqual([true, []]);
});

test("@mcap/core reads the whole file as a stream, checksums and all", async () => {
  const reader = new McapStreamReader();
  reader.append(await writeNumbers());
  const types = [];
  for (let record = reader.nextRecord(); record; record = reader.nextRecord()) types.push(record.type);
  expect([reader.done(), types.filter((type) => type === "Message").length]).toEqual([true, 40]);
});

test.each([
  [{ splitMs: 15_000 }, 3],
  [{ splitBytes: 1 }, 40],
])("a bag split by %j reads as one, with or without its metadata", async (options, files) => {
  await writeNumbers(options);
  expect(await read(pathTo("bag"))).toMatchObject({
    numbers: upTo(40),
    files: { length: files },
    topics: [{ messageCount: 40 }],
  });
  expect((await read(pathTo("bag", "bag_1.mcap"))).numbers[0]).toBe(options.splitMs ? 15 : 1);
  rmSync(pathTo("bag", "metadata.yaml"));
  expect((await read(pathTo("bag"))).numbers).toEqual(upTo(40));
});

test("messages come in time order across chunks, equal times as written, and within the range asked for", async () => {
  const writer = await createBag(pathTo("bag"));
  const numbers = writer.addTopic("/n", Int32);
  for (const [data, time] of [5, 9, 1, 5, 3, 5, 0, 9].entries()) {
    numbers.write({ data }, BigInt(time));
    if (data % 2) await writer.flush();
  }
  await writer.close();
  expect((await read(pathTo("bag"))).numbers).toEqual([6, 2, 4, 0, 3, 5, 1, 7]);
  expect((await read(pathTo("bag"), { startTime: 3n, endTime: 5n })).numbers).toEqual([4, 0, 3, 5]);
  expect((await read(pathTo("bag"), { topics: ["/other"] })).numbers).toEqual([]);
});

test("the summary is all that is read for a bag's information", async () => {
  const chunks = await chunksOf(await writeNumbers());
  const reads = vi.spyOn(RandomAccessFile.prototype, "read");
  expect((await readBagInfo(pathTo("bag"))).messageCount).toBe(40);
  const touched = chunks.filter(({ chunkStartOffset: start, chunkLength }) =>
    reads.mock.calls.some(([offset, length]) => offset < start + chunkLength && offset + length > start),
  );
  expect([reads.mock.calls.length > 0, touched]).toEqual([true, []]);
  reads.mockRestore();
});

describe("damage", () => {
  test.each(["none", "zstd_fast"])(
    "a file cut anywhere keeps every complete chunk (%s)",
    async (compression) => {
      const bytes = await writeNumbers({ compression });
      const ends = (await chunksOf(bytes)).map(({ chunkStartOffset, chunkLength }) =>
        Number(chunkStartOffset + chunkLength),
      );
      const cuts = [
        ...upTo(Math.floor(bytes.length / 97)).map((step) => step * 97),
        ...ends.flatMap((end) => [end - 1, end]),
        bytes.length - 1,
      ];
      for (const [index, cut] of cuts.entries()) {
        // A power cut can also leave zeros.
        writeFileSync(
          pathTo("cut.mcap"),
          Buffer.concat([bytes.subarray(0, cut), Buffer.alloc(index % 3 === 2 && cut < ends[3] ? 4096 : 0)]),
        );
        const { numbers, problems, messageCount } = await read(pathTo("cut.mcap"));
        expect(numbers.length).toBeGreaterThanOrEqual(10 * ends.filter((end) => end <= cut).length);
        expect([numbers, problems.at(-1)]).toEqual([
          upTo(messageCount),
          expect.stringContaining("cut short"),
        ]);
      }
    },
  );

  test.each(["mended", "mended.mcap"])(
    "recovering into %s gives a whole bag, and overwrites nothing",
    async (name) => {
      const bytes = await writeNumbers({ customData: { site: "yard" } });
      const { chunkStartOffset, chunkLength } = (await chunksOf(bytes))[2];
      writeFileSync(pathTo("cut.mcap"), bytes.subarray(0, Number(chunkStartOffset + chunkLength) - 5));
      expect(await recoverBag(pathTo("cut.mcap"), pathTo(name))).toMatchObject({ messageCount: 29 });
      await expect(recoverBag(pathTo("bag"), pathTo(name))).rejects.toMatchObject({ code: "exists" });
      expect(await read(pathTo(name))).toMatchObject({
        numbers: upTo(29),
        problems: [],
        customData: { site: "yard" },
      });
      expect(statSync(pathTo(name)).isFile()).toBe(name.endsWith(".mcap"));
    },
  );

  test("a damaged chunk is an error, and recovering loses only that chunk", async () => {
    const bytes = await writeNumbers();
    bytes[Number((await chunksOf(bytes))[0].chunkStartOffset) + 86] ^= 1;
    writeFileSync(pathTo("bag", "bag_0.mcap"), bytes);
    await expect(read(pathTo("bag"))).rejects.toThrow(
      /bag_0.mcap has a damaged chunk at byte \d+: its checksum is wrong/,
    );
    expect((await recoverBag(pathTo("bag"), pathTo("mended"))).problems).toHaveLength(1);
    expect((await read(pathTo("mended"))).numbers).toEqual(upTo(40).slice(10));
  });

  test.each([
    ["UTF-16 with CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"), 0],
    ["a path that leads outside", (text) => text.replaceAll("bag_0.mcap", "../../bag_0.mcap"), 0],
    ["cut", (text) => text.slice(0, 90), 1],
  ])("every message is read when the metadata is %s", async (_, change, problems) => {
    await writeNumbers();
    writeFileSync(
      pathTo("bag", "metadata.yaml"),
      change(readFileSync(pathTo("bag", "metadata.yaml"), "utf8")),
    );
    expect(await read(pathTo("bag"))).toMatchObject({ numbers: upTo(40), problems: { length: problems } });
  });
});

test("a path that is not a bag, or a bag of a later format, is refused with the reason", async () => {
  await writeNumbers();
  const metadata = readFileSync(pathTo("bag", "metadata.yaml"), "utf8");
  writeFileSync(pathTo("bag", "metadata.yaml"), metadata.replace('bogie_format: "1"', 'bogie_format: "2"'));
  writeFileSync(pathTo("old.bag"), "#ROSBAG V2.0\n");
  writeFileSync(pathTo("notes.txt"), "hello");
  execFileSync("mkfifo", [pathTo("pipe")]);
  const reasons = {
    bag: "format 2",
    "old.bag": "ROS 1",
    "notes.txt": "neither",
    pipe: "not a file",
    none: "does not exist",
    ".": "not a bag",
  };
  for (const [name, reason] of Object.entries(reasons))
    await expect(openBag(pathTo(name))).rejects.toThrow(reason);
  await expect(createBag(pathTo("bag"))).rejects.toMatchObject({ code: "exists" });
  expect(readdirSync(pathTo("bag"))).toEqual(["bag_0.mcap", "metadata.yaml"]);
});

test("a writer refuses a time that is not a bigint, and a message after close", async () => {
  const writer = await createBag(pathTo("bag"));
  const numbers = writer.addTopic("/n", Int32);
  expect(() => numbers.write({}, Date.now())).toThrow("bigint");
  await writer.close();
  expect(() => numbers.write({})).toThrow("closed");
});

test.each([{ useChunks: false }, { useMessageIndex: false }, { useStatistics: false }])(
  "another writer's file with %j and compressed messages reads",
  async (options) => {
    const writable = new TempBuffer();
    const writer = new McapWriter({ writable, chunkSize: 100, ...options });
    const compress = await loadCompressor(1);
    await writer.start({ profile: "ros2", library: "" });
    const schemaId = await writer.registerSchema({
      name: "my_msgs/msg/N",
      encoding: "ros2msg",
      data: Buffer.from("int32 data"),
    });
    const channelId = await writer.registerChannel({
      schemaId,
      topic: "/n",
      messageEncoding: "cdr",
      metadata: new Map(),
    });
    for (const data of upTo(9))
      await writer.addMessage({
        channelId,
        sequence: 0,
        logTime: BigInt(data),
        publishTime: 0n,
        data: compress(Int32.encode({ data })),
      });
    await writer.end();
    writeFileSync(pathTo("other.mcap"), writable.get());
    expect(await read(pathTo("other.mcap"))).toMatchObject({
      numbers: upTo(9),
      messageCount: 9,
      problems: [],
    });
  },
);
