import { fromHex, toHex } from "@bogie/wire";
import fc from "fast-check";
import { expect, test } from "vitest";
import { QoS } from "../index.ts";
import { TestGraph } from "../testing.ts";
import { ChannelError, decodeCbor, defineChannel, encodeCbor, schema } from "./index.ts";

const Status = defineChannel(
  "rover/Status",
  schema.object({
    mode: schema.oneOf("idle", "driving"),
    speeds: schema.array(schema.number),
    note: schema.optional(schema.string),
  }),
);
const idle = { mode: "idle", speeds: [Number.NaN, 1.5] };

test("a late reader gets the last record, and only the channel graph shows it", async () => {
  const graph = new TestGraph();
  const rover = (await graph.init()).createNode("rover", { remappings: ["state:=status"] });
  const samples = [];
  graph.router.connect().subscribe("bogie/0/status", ({ encoding }) => samples.push(encoding));
  const publisher = rover.createChannelPublisher(Status, "state", QoS.latched);
  publisher.publish({ mode: "driving", speeds: [] });
  publisher.publish(idle);
  const station = (await graph.init()).createNode("station");
  const heard = [];
  const subscription = station.createChannelSubscription(
    Status,
    "/status",
    (record, info) => heard.push([record, info.publisherGid, info.sequenceNumber]),
    QoS.latched,
  );
  await graph.clock.settle();
  expect(() => publisher.publish({ mode: "idle", speeds: ["1"] })).toThrow('"speeds.0": expected a number');
  publisher.publishSerialized(encodeCbor({ mode: "flying" }));
  await graph.clock.settle();
  expect(heard).toEqual([[idle, publisher.gid, 2n]]);
  expect([subscription.invalidCount, publisher.getSubscriptionCount(), samples[0]]).toEqual([
    1,
    1,
    "application/cbor",
  ]);
  expect([...station.graph.channels.getTopicNamesAndTypes()]).toEqual([["/status", ["rover/Status"]]]);
  expect(station.graph.getEndpoints({ name: "/status" })).toEqual([]);
});

test.each([
  ["a26161016162820203", { a: 1, b: [2, 3] }],
  ["4401020304", Uint8Array.of(1, 2, 3, 4)],
  ["1bffffffffffffffff", 18446744073709551615n],
  ["3903e7", -1000],
  ["fb3ff199999999999a", 1.1],
  ["62c3bc", "ü"],
])("writes and reads the standard's example %s", (hex, value) => {
  expect([toHex(encodeCbor(value)), decodeCbor(fromHex(hex))]).toEqual([hex, value]);
});

test("reads forms that only other encoders write", () => {
  expect(decodeCbor(fromHex("bf61619ff93e003affffffffffff"))).toEqual({ a: [1.5, -(2 ** 32)] });
});

test("a key named __proto__ is kept as an ordinary field", () => {
  const value = JSON.parse('{"__proto__":{"polluted":1}}');
  const type = defineChannel("test/Any", schema.record(schema.unknown));
  expect(JSON.stringify(type.decode(type.encode(value)))).toBe('{"__proto__":{"polluted":1}}');
});

test.each([
  [`${"81".repeat(1000)}00`, "limit"],
  ["9affffffff", "malformed"],
  ["0000", "malformed"],
  ["d9dfff80", "unsupported"],
  ["a10101", "unsupported"],
])("refuses bad CBOR, case %#", (hex, code) => {
  expect(() => decodeCbor(fromHex(hex))).toThrow(expect.objectContaining({ code }));
});

test("refuses to send what no reader would take", () => {
  const cycle = [];
  cycle.push(cycle);
  for (const value of [cycle, new Date(), 2n ** 64n, "\ud800", new Uint8Array(2 ** 24)])
    expect(() => encodeCbor(value)).toThrow(ChannelError);
});

test("values survive, and damaged bytes give a value or a ChannelError", () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), fc.nat(255), fc.boolean(), (value, place, byte, cut) => {
      const bytes = encodeCbor(value);
      expect(JSON.stringify(decodeCbor(bytes))).toBe(JSON.stringify(value));
      bytes[place % bytes.length] = byte;
      try {
        decodeCbor(cut ? bytes.subarray(0, (place % bytes.length) + 1) : bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(ChannelError);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
