import { findType, typeNames } from "@bogie/msgs";
import { fromHex, toHex } from "@bogie/wire";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { type Remote, startRemote } from "../peers/remote.ts";
import { describeWith, python } from "../support/index.ts";
import { randomMessage } from "./random-message.ts";

const MESSAGES_PER_TYPE = 20;

const ours = (derived) => typeNames({ derived }).filter((name) => name.startsWith("test_msgs/"));

/** Converts a value to the JSON form that rclpy_serialiser.py uses. */
function plain(value) {
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return `${value}`;
  if (typeof value !== "object") return value;
  if (Symbol.iterator in value) return Array.from(value, plain);
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, plain(field)]));
}

describeWith("rclpy", "CDR against rclpy's serialiser", () => {
  let rclpy: Remote;
  beforeAll(() => {
    const script = new URL("../peers/rclpy_serialiser.py", import.meta.url);
    rclpy = startRemote(python("rclpy"), script, [], { RMW_IMPLEMENTATION: "rmw_fastrtps_cpp" });
  });

  test("Bogie has every test_msgs interface that rclpy has", async () => {
    expect(ours(false)).toEqual((await rclpy.ask<string[]>("interfaces")).sort());
  });

  test.each(ours(true).flatMap((name) => findType(name, "message") ?? []))("$name", async (type) => {
    const messages = fc.sample(randomMessage(type.description), { seed: 20, numRuns: MESSAGES_PER_TYPE });
    const values = messages.map(plain);
    const type_name = type.name;

    const payloads = messages.map((message) => toHex(type.encode(message)));
    expect(await rclpy.ask("read", { type_name, payloads })).toEqual(values);

    const written = await rclpy.ask<string[]>("write", { type_name, values });
    expect(written.map((cdr) => plain(type.decode(fromHex(cdr))))).toEqual(values);

    expect(plain(type.create())).toEqual(await rclpy.ask("default", { type_name }));
  });
});
