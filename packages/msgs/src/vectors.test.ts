import { readFileSync } from "node:fs";
import { messageFromDescription, typeFromDescription } from "@bogie/cdr";
import {
  formatDefinition,
  fromDescriptionMessage,
  isPrimitive,
  parseInterface,
  toDescriptionMessage,
} from "@bogie/idl";
import { TypeDescription } from "@bogie/msgs/type_description_interfaces";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { CdrError, findType, typeNames } from "./index.ts";

const vectors = (name) =>
  JSON.parse(readFileSync(new URL(`../../../test/vectors/${name}`, import.meta.url), "utf8"));
const { types } = vectors("ros-types.json");
const hashes = Object.values(types).flatMap((entry) => Object.entries(entry.hashes));

const ARRAYS = {
  byte: Uint8Array,
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** A value of the JSON file in the form that `decode` gives. */
function fromJson(type, json) {
  if (type.endsWith("int64") && isPrimitive(type)) return BigInt(json);
  if (type.startsWith("float"))
    return Number(typeof json === "string" ? json.replace(/^(-?)inf$/, "$1Infinity") : json);
  if (isPrimitive(type)) return json;
  const field = ({ name, type, array }) => {
    if (!array) return fromJson(type, json[name]);
    return (ARRAYS[type] ?? Array).from(json[name], (item) => fromJson(type, item));
  };
  return Object.fromEntries(
    findType(type).description.root.fields.map((member) => [member.name, field(member)]),
  );
}

/** Walks rclpy's bytes without the codec, and gives them with zero padding in both byte orders. */
function normaliseBytes(typeName, recorded) {
  const little = new Uint8Array(recorded.length);
  const big = new Uint8Array(recorded.length);
  little[1] = 1;
  let at = 4;
  const take = (size) => {
    while ((at - 4) % size) at++;
    const bytes = recorded.slice(at, at + size);
    little.set(bytes, at);
    big.set(bytes.toReversed(), at);
    at += size;
    return size === 4 ? new DataView(bytes.buffer).getUint32(0, true) : 0;
  };
  const walk = (type) => {
    if (type === "string" || type === "wstring")
      for (let left = take(4); left > 0; left--) take(type === "string" ? 1 : 4);
    else if (isPrimitive(type)) take(ARRAYS[type]?.BYTES_PER_ELEMENT ?? 1);
    else {
      const { fields } = findType(type).description.root;
      if (fields.length === 0) at++;
      for (const { type, array } of fields) {
        let count = 1;
        if (array) count = array.kind === "fixed" ? array.size : take(4);
        for (let index = 0; index < count; index++) walk(type);
      }
    }
  };
  walk(typeName);
  expect(at).toBe(recorded.length);
  return { little, big };
}

const cases = vectors("ros-cdr.json").cases.map((entry) => {
  const padded = Uint8Array.from(Buffer.from(entry.cdr, "hex"));
  return {
    ...entry,
    padded,
    bytes: padded.slice(0, entry.size),
    codec: findType(entry.type),
    value: fromJson(entry.type, entry.value),
  };
});

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

describe("the types that rosidl generated", () => {
  test("are all bundled, with the same hashes", () => {
    expect(hashes).toHaveLength(386);
    expect(hashes.map(([name]) => [name, findType(name)?.hash])).toEqual(hashes);
    expect(typeNames()).toEqual(expect.arrayContaining(Object.keys(types)));
  });

  test("keep their hashes and defaults on the way through get_type_description", () => {
    for (const [name, hash] of hashes) {
      const original = findType(name);
      const sent = TypeDescription.encode(toDescriptionMessage(original.description));
      const learnt = typeFromDescription(fromDescriptionMessage(TypeDescription.decode(sent)));
      expect([learnt.name, learnt.kind, learnt.hash]).toEqual([name, original.kind, hash]);
      expect(learnt.create?.()).toStrictEqual(original.create?.());
    }
  });

  test("can be written back as .msg text", () => {
    for (const name of typeNames().filter((name) => name.includes("/msg/"))) {
      const { root } = findType(name).description;
      expect(parseInterface(name, formatDefinition(root))).toMatchObject([root]);
    }
  });
});

describe("the messages that rclpy serialised", () => {
  test.for(cases)("$type, case %#", ({ type, codec, value, bytes, padded, defaults }) => {
    const { little, big } = normaliseBytes(type, bytes);
    expect(codec.decode(bytes)).toStrictEqual(value);
    expect(codec.decode(padded)).toStrictEqual(value);
    expect(codec.decode(big)).toStrictEqual(value);
    expect(codec.encode(value)).toEqual(little);
    expect(codec.create(value)).toStrictEqual(value);
    expect(messageFromDescription(codec.description).encode(value)).toEqual(little);
    if (defaults) expect(codec.encode({})).toEqual(little);
  });

  test("are refused when cut at any offset, with the field's name", () => {
    // Stack traces would take most of the time.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    onTestFinished(() => {
      Error.stackTraceLimit = stackTraceLimit;
    });
    const missed = [];
    for (const { type, codec, bytes } of cases) {
      for (let length = 0; length < bytes.length; length++) {
        const error = thrownBy(() => codec.decode(bytes.subarray(0, length)));
        const named = length < 4 || codec.description.root.fields.length === 0 || error?.path;
        if (!(error instanceof CdrError && error.code === "truncated" && named))
          missed.push([type, length, error]);
      }
    }
    expect(missed).toEqual([]);
  });

  test("give a value or a typed error when damaged", () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff))), {
      minLength: 1,
    });
    fc.assert(
      fc.property(fc.nat(cases.length - 1), damage, (index, changes) => {
        const bytes = cases[index].bytes.slice();
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const error = thrownBy(() => cases[index].codec.decode(bytes));
        return error === undefined || error instanceof CdrError;
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
