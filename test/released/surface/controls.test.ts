// The checks themselves: each kind of break is caught and named, and harmless changes pass.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { temporaryFolder } from "../../support/index.ts";
import { findHelpChanges } from "./commands.ts";
import { findMissing } from "./missing.ts";
import { findTypeChanges } from "./type-changes.ts";
import { describeTypes } from "./type-shapes.ts";

const DECLARATIONS = `
interface Retry { readonly attempts?: number; readonly mode?: "fast" | "safe"; }
interface BaseOptions { readonly label?: string; }
interface Options extends BaseOptions { readonly depth?: number; readonly retry?: Retry; }
interface Status { speed: number; }
declare class Motor<Command> {
  #private;
  protected bus: string;
  constructor(name: string);
  stop(): void;
  send(command: Command, options?: Options): Promise<Status>;
  onFault(listener: (code: number) => void): void;
}
declare function open(path: string): Motor<number>;
declare function open(port: number): Motor<number>;
export { BaseOptions, Motor, Options, Status, open };`;

function shapesOf(declarations, released?) {
  const file = join(temporaryFolder(), "index.d.ts");
  writeFileSync(file, declarations);
  return describeTypes(new Map([["lib", file]]), () => true, released);
}

describe("types", () => {
  let released: ReturnType<typeof shapesOf>;
  beforeAll(() => {
    released = shapesOf(DECLARATIONS);
  });

  function changesAfter(...edits) {
    let declarations = DECLARATIONS;
    for (const [from, to] of edits) {
      expect(declarations).toContain(from);
      declarations = declarations.replaceAll(from, to);
    }
    return findTypeChanges(released, shapesOf(declarations, released));
  }

  test.each([
    ["a removed export", ", open }", " }", /value open is gone/],
    ["a removed method", "stop(): void;", "", /class Motor > stop is gone/],
    ["a removed overload", "declare function open(port: number): Motor<number>;", "", /open .* was number/],
    ["a removed option", "readonly depth?: number;", "", /Options > depth is gone/],
    ["a removed option of an internal type", "readonly attempts?: number;", "", /retry > attempts is gone/],
    ["a new required option", "readonly depth?", "id: string; readonly depth?", /id is new and required/],
    ["a new required argument", "stop()", "stop(force: boolean)", /stop > argument 1 is new and required/],
    ["an argument that became required", "options?:", "options:", /send > argument 2 is required/],
    ["a changed field", "speed: number", "speed: string", /speed was number, and is string/],
    ["a wider field of a result", "speed: number", "speed: number | null", /speed may also be null/],
    ["a narrower option", '"fast" | "safe"', '"safe"', /mode had "fast"/],
    ["a wider result", "stop(): void", "stop(): void | Error", /stop > returns may also be Error/],
    ["a wider callback argument", "code: number", "code: number | null", /onFault .* may also be null/],
  ])("%s is caught", (_, from, to, message) => {
    expect(changesAfter([from, to])).toEqual([expect.stringMatching(message)]);
  });

  test("additions and renamed internals pass", () => {
    const changes = changesAfter(
      ["Retry", "RetryPolicy"],
      ["Command", "Input"],
      ["path:", "device:"],
      ["protected bus: string", "protected link: number"],
      ["stop(): void;", "stop(force?: boolean): void; brake(): void;"],
      ["speed: number;", "speed: number; current: number;"],
      ["readonly depth?: number;", "readonly depth?: number | bigint; readonly lazy?: boolean;"],
      ["label?: string", "label?: string | RegExp"],
      ["(code: number)", "(code: number, text: string)"],
      ["declare function open(device", "declare function open(url: URL): void; declare function open(device"],
      ["export { ", "export { RetryPolicy, "],
    );
    expect(changes).toEqual([]);
  });
});

test("a lost flag or operand is caught, also where a longer flag starts with it", () => {
  const released = { operands: "TOPIC [TYPE]", words: ["-r, --rate", "--all"] };
  const changesIn = (help) => findHelpChanges("topic pub", released, `Usage: bogie topic pub ${help}`);
  expect(changesIn("NAME [TYPE] [YAML] [options]\n  -r, --rate HZ\n  --all\n  --new")).toEqual([]);
  expect(changesIn("TOPIC TYPE [options]\n  --rate HZ\n  --all-topics")).toEqual([
    "bogie topic pub: -r, --rate is gone",
    "bogie topic pub: --all is gone",
    'bogie topic pub: the operands were "TOPIC [TYPE]", and are "TOPIC TYPE"',
  ]);
});

test("a lost or changed entry of a record is caught", () => {
  const released = { node: { topics: ["a", "b"], rate: 10, depth: 1 } };
  expect(findMissing(released, { node: { topics: ["c", "b", "a"], rate: 10, depth: 1, more: 2 } })).toEqual(
    [],
  );
  expect(findMissing(released, { node: { topics: ["a"], rate: 20 } })).toEqual([
    "node > topics > b is gone",
    "node > rate was 10, and is 20",
    "node > depth is gone",
  ]);
});
