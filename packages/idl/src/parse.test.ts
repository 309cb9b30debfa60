import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeType, InterfaceError, lookupIn, parseInterface } from "./index.ts";

const message = (source) => parseInterface("demo/msg/Sample", source, "Sample.msg")[0];

describe("a definition", () => {
  test.for([
    ["char a", { type: "uint8" }],
    ["byte a 0xff", { type: "byte", default: 255 }],
    ["int32 a -1_000", { default: -1000 }],
    ["int8 a 010", { default: 10 }],
    ["uint64 a 18446744073709551615", { default: 2n ** 64n - 1n }],
    ["bool a TRUE", { default: true }],
    ["float64[] a [nan, -inf, .5, 1e3, -0.0]", { default: [NaN, -Infinity, 0.5, 1000, -0] }],
    ["string a two words # a comment", { default: "two words", comment: "a comment" }],
    ["string a it's # isn't it", { default: "it's" }],
    [`string a "x#y=z" # "real"`, { default: "x#y=z", comment: '"real"' }],
    [String.raw`string a "say \"hi\""`, { default: 'say "hi"' }],
    [`string[] a ["a, b", 'c', d, ""]`, { default: ["a, b", "c", "d", ""] }],
    [
      "wstring<=3[<=2] a ['ハロー']",
      { stringBound: 3, array: { kind: "bounded", size: 2 }, default: ["ハロー"] },
    ],
    ["\t Other[2]\u00a0 a  ", { type: "demo/msg/Other", array: { kind: "fixed", size: 2 } }],
    ["std_msgs/Header[] a", { type: "std_msgs/msg/Header", array: { kind: "unbounded" } }],
    ["std_msgs/msg/Header a", { type: "std_msgs/msg/Header" }],
  ])("reads %s", ([line, field]) => {
    expect(message(line).fields).toMatchObject([{ name: "a", ...field }]);
  });

  test("keeps constants, and gives each comment to what it describes", () => {
    expect(message("# Whole\n\n# Above\nint8 LOW = -1 # beside\n  # below\nstring EQ=a=b\n")).toEqual({
      name: "demo/msg/Sample",
      comment: "Whole",
      fields: [],
      constants: [
        { name: "LOW", type: "int8", value: -1, comment: "Above\nbeside\nbelow" },
        { name: "EQ", type: "string", value: "a=b" },
      ],
    });
  });

  test.for([
    ["int32", "a type and a name"],
    ["int32 first", "declared twice"],
    ["int32 Speed", "named like wheel_speed"],
    ["int32 __proto__", "named like wheel_speed"],
    ["int32 a = 3", 'without "="'],
    ["int32[] A=[1]", "needs a primitive type"],
    ["double a", "neither a primitive"],
    ["time a", "builtin_interfaces/Time"],
    ["int32[0] a", "not from 1 to"],
    ["int32<=3 a", "only strings take a bound"],
    ["int32[2][2] a", "is not a type"],
    ["int8 a 128", "from -128 to 127"],
    ["int32 a 1.0", "not an integer"],
    ["float32 a 1e39", "too large"],
    ["float64 a 1,5", "decimal separator"],
    ["bool a yes", "not a bool"],
    ["int32[2] a [1]", "exactly 2"],
    ["int32[<=1] a [1, 2]", "at most 1"],
    ["int32[] a [1,,2]", "empty element"],
    ["int32[] a 1", "[a, b, c]"],
    [`string[] a ["x]`, "closing quote"],
    [`string[] a ["x" "y"]`, "comma is missing"],
    [`string a "x"y"`, "a quote inside"],
    ["string<=2 a abc", "longer than the bound"],
    ["Other a 1", "cannot have a default"],
    ["---", "no line of"],
  ])("refuses %s with its file and line", ([line, reason]) => {
    const parse = () => message(`int32 first\n\n${line}\n`);
    expect(parse).toThrow(expect.objectContaining({ name: "InterfaceError", code: "syntax", line: 3 }));
    expect(parse).toThrow(/^Sample\.msg:3: /);
    expect(parse).toThrow(reason);
  });

  test("counts lines across the sections of a service, and needs every section", () => {
    expect(() => parseInterface("demo/srv/S", "int8 a\n---\nint8 a\nbad")).toThrow("demo/srv/S.srv:4:");
    expect(() => parseInterface("demo/action/A", "---")).toThrow('two lines of "---"');
    expect(() => parseInterface("demo/msg/lower", "")).toThrow(InterfaceError);
  });

  test("names the line that uses an unknown type", () => {
    const lookup = lookupIn([message("int8 a\nHeader header")]);
    expect(() => describeType("demo/msg/Sample", lookup)).toThrow(/^Sample\.msg:2: .*"demo\/msg\/Header"/);
  });

  test("may have a legacy code page in a comment, but not in a value", () => {
    for (const text of ["int8 a # 90°", "int8 a# 90°", "#°\nint8 a", "string a it's # °"]) {
      expect(message(Buffer.from(text, "latin1")).fields).toMatchObject([{ name: "a" }]);
    }
    for (const text of ['\nstring a "90°"', '\nstring a "a # °"']) {
      expect(() => message(Buffer.from(text, "latin1"))).toThrow(/Sample\.msg:2: .*UTF-8/);
    }
  });

  test("is refused beyond its size limit, and read within it however it is shaped", () => {
    expect(() => message("#".repeat(2 ** 20 + 1))).toThrow(expect.objectContaining({ code: "limit" }));
    expect(message(`int8[] a [${"1, ".repeat(300_000)}1]`).fields[0].default).toHaveLength(300_001);
    for (const filler of [" ", "_", "a", "1", " '", ' "\\', "#"]) {
      expect(() => message(`float64 a 1${filler.repeat(300_000)}!\n?`)).toThrow(InterfaceError);
    }
  });

  test("gives definitions or a typed error when damaged", () => {
    const sample = `# Top\nint8 A=1\nstring<=9[2] s ["a,b", 'c'] # c\n---\nfloat32[<=3] f [1.5]\npkg/T t\n---\nbool b 1\n`;
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from(`\n #"'\\[]<=,-/0`)));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 3 })), { maxLength: 4 }),
        (edits) => {
          const bytes = [...Buffer.from(sample)];
          for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added);
          try {
            return parseInterface("demo/action/A", Uint8Array.from(bytes)).length === 13;
          } catch (error) {
            return error instanceof InterfaceError && !/\p{Cc}/u.test(error.message);
          }
        },
      ),
      { seed: 2, numRuns: 3000 },
    );
  });
});
