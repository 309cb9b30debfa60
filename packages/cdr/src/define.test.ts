import { deepStrictEqual } from "node:assert";
import { describeType, InterfaceError, lookupIn, MAX_MESSAGE_BYTES, parseInterface } from "@bogie/idl";
import { afterEach, describe, expect, test } from "vitest";
import { messageFromDescription, serviceFromDescription, setMaxMessageBytes } from "./index.ts";

const shared = [
  ...parseInterface("demo/msg/Point", "float64 x\nint8 y 7"),
  ...parseInterface("demo/msg/Empty", ""),
];
const typeOf = (source) =>
  messageFromDescription(
    describeType("demo/msg/T", lookupIn([...shared, ...parseInterface("demo/msg/T", source)])),
  );
const cdr = (body) => Uint8Array.from(Buffer.from(`00010000${body.replaceAll(" ", "")}`, "hex"));
const refused = (code, path) =>
  expect.objectContaining({ name: "CdrError", code, path, typeName: "demo/msg/T" });

afterEach(() => setMaxMessageBytes(MAX_MESSAGE_BYTES));

describe("a value", () => {
  test.for([
    ["int8", 128, "range"],
    ["uint8", -1, "range"],
    ["byte", 256, "range"],
    ["int16", -32769, "range"],
    ["uint16", 65536, "range"],
    ["int32", 2 ** 31, "range"],
    ["uint32", 2 ** 32, "range"],
    ["int64", 2n ** 63n, "range"],
    ["uint64", -1, "range"],
    ["int64", 2 ** 53, "range"],
    ["float32", 3.5e38, "range"],
    ["int32", 1.5, "type"],
    ["int32", NaN, "type"],
    ["int64", "1", "type"],
    ["float64", "1", "type"],
    ["float64", null, "type"],
    ["bool", 1, "type"],
    ["string", 1, "type"],
    ["string", "a\0b", "range"],
    ["string", "\ud83d", "range"],
    ["string<=3", "abcd", "bound"],
    ["string<=3", "éé", "bound"],
    ["wstring<=1", "🚀", "bound"],
    ["int8[2]", [1], "bound"],
    ["Point[<=1]", [{}, {}], "bound"],
    ["uint8[]", "text", "type"],
    ["uint8[]", new DataView(new ArrayBuffer(1)), "type"],
    ["uint8[]", [1, 300], "range", "[1]"],
    ["uint8[]", new Int16Array(20).fill(-1, 19), "range", "[19]"],
    ["float32[]", [1, undefined], "type", "[1]"],
    ["Point", [], "type"],
    ["Point", Promise.resolve({ x: 1 }), "type"],
    ["Point", new Map([["x", 1]]), "type"],
    ["Point[]", [{}, { y: 200 }], "range", "[1].y"],
    ["Point", { x: 1, z: 1 }, "unknown-field", ".z"],
    ["Point", JSON.parse('{"__proto__": {"x": 1}}'), "unknown-field", ".__proto__"],
    ["Empty", { x: 1 }, "unknown-field", ".x"],
  ])("for %s is refused with its path, case %#", ([type, a, code, rest = ""]) => {
    const codec = typeOf(`${type} a`);
    expect(() => codec.encode({ a })).toThrow(refused(code, `a${rest}`));
    expect(() => codec.create({ a })).toThrow(refused(code, `a${rest}`));
  });

  test("that is missing altogether is not sent as zeros", () => {
    expect(() => typeOf("int8 a").encode(undefined)).toThrow(refused("type", ""));
  });

  test("may be given in a looser form, and decodes to the exact types", () => {
    const type = typeOf("int64 a\nuint64[] b\nfloat32[] c\nPoint[2] d\nEmpty e\nint16[9] f\nfloat32 g");
    const input = { g: Infinity, a: -5, b: [1, 2n], c: Float64Array.of(0.5), e: undefined };
    const point = { x: 0, y: 7 };
    const whole = {
      a: -5n,
      b: BigUint64Array.of(1n, 2n),
      c: Float32Array.of(0.5),
      d: [point, point],
      e: {},
      f: new Int16Array(9),
      g: Infinity,
    };
    expect(type.create(input)).toStrictEqual(whole);
    expect(type.decode(type.encode(input))).toStrictEqual(whole);
  });

  test("whose getter encodes another message is encoded correctly", () => {
    const type = typeOf("int8 a\nint8 b");
    const value = {
      a: 1,
      get b() {
        return type.encode({ a: 9, b: 9 }).length;
      },
    };
    expect(type.encode(value)).toEqual(cdr("01 06"));
  });
});

describe("bytes", () => {
  test.for([
    ["float64[] a", "ffffffff", "truncated", "a"],
    ["Empty[] a", "ffffffff 00", "truncated", "a"],
    ["string a", "ffffffff 00", "truncated", "a"],
    ["wstring a", "ffffffff", "truncated", "a"],
    ["int8[<=1] a", "02000000 0102", "bound", "a"],
    ["string<=1 a", "03000000 686900", "bound", "a"],
    ["string a", "02000000 6869", "malformed", "a"],
    ["wstring a", "01000000 00000100", "malformed", "a"],
    ["bool[2] a", "01 02", "malformed", "a[1]"],
    ["", "", "truncated", ""],
  ])("for %s are refused: %s", ([source, body, code, path]) => {
    expect(() => typeOf(source).decode(cdr(body))).toThrow(refused(code, path));
  });

  test("are read as leniently as stock nodes read them", () => {
    const type = typeOf("string a");
    expect(type.decode(cdr("00000000"))).toEqual({ a: "" });
    expect(type.decode(cdr("04000000 61006200"))).toEqual({ a: "a" });
    expect(type.decode(cdr("03000000 61ff00"))).toEqual({ a: "a\uFFFD" });
    expect(type.decode(type.encode({ a: "\uFEFFa" }))).toEqual({ a: "\uFEFFa" });
    expect(() => type.decode(Uint8Array.of(0, 7, 0, 0, 0, 0, 0, 0))).toThrow(refused("header", ""));
  });

  test("have no padding after the count of an empty sequence", () => {
    expect(typeOf("float64[] a\nuint8 b").encode({ b: 7 })).toEqual(cdr("00000000 07"));
  });

  test.for([3, 100, 5000, 300_000])("and values of %i elements share no memory", (length) => {
    const type = typeOf("uint8 first\nfloat64[] a\nuint8[] b\nstring c\nwstring d");
    const value = {
      first: 1,
      a: Float64Array.from({ length }, (_, index) => index),
      b: new Uint8Array(length).fill(5),
      c: "é".repeat(length),
      d: "ハ".repeat(length),
    };
    const bytes = type.encode(value);
    type.encode({ a: new Float64Array(length) });
    // An odd offset in a Buffer, as a socket gives it.
    const received = Buffer.concat([Buffer.alloc(1), bytes]).subarray(1);
    const copies = [type.decode(received), type.create(value)];
    received.fill(0);
    type.decode(type.encode({}));
    for (const copy of copies) {
      expect(copy.a.buffer).not.toBe(value.a.buffer);
      deepStrictEqual(copy, value);
    }
  });

  test("of a long big-endian array are swapped", () => {
    const bytes = Buffer.from(`000000000000000a${"0102".repeat(10)}`, "hex");
    expect(typeOf("uint16[] a").decode(bytes).a).toEqual(new Uint16Array(10).fill(0x102));
  });
});

describe("limits", () => {
  test("on size apply to encoding and decoding", () => {
    const type = typeOf("uint8[] a");
    const bytes = type.encode({ a: new Uint8Array(93) });
    expect(() => type.encode({ a: new Uint8Array(MAX_MESSAGE_BYTES) })).toThrow(refused("limit", "a"));
    setMaxMessageBytes(100);
    expect(type.encode({ a: new Uint8Array(92) })).toHaveLength(100);
    expect(() => type.encode({ a: new Uint8Array(93) })).toThrow(refused("limit", ""));
    expect(() => type.decode(bytes)).toThrow(refused("limit", ""));
  });

  test("stop a message that would decode to more objects than memory holds", () => {
    const bytes = new Uint8Array(8 + 2 ** 25);
    bytes.set(cdr("00000002"));
    expect(() => typeOf("Empty[] a").decode(bytes)).toThrow(refused("limit", "a"));
  });
});

test("a message's description does not make a service", () => {
  expect(() => serviceFromDescription(typeOf("int8 a").description)).toThrow(InterfaceError);
});
