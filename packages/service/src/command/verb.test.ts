import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import {
  choice,
  list,
  operand,
  operands,
  option,
  optionalOperand,
  positive,
  text,
  toggle,
} from "./inputs.ts";
import { parseInputs } from "./parse.ts";
import { defineVerb, runOn } from "./verb.ts";

const inputs = {
  topic: operand("TOPIC", "The topic"),
  values: optionalOperand("YAML", "Its fields"),
  once: toggle("One", { short: "1", excludes: ["rate"] }),
  verbose: toggle("More", { short: "v" }),
  rate: option("HZ", positive, "How often", { short: "r" }),
  remap: list("RULE", text, "Renames", { aliases: ["map"] }),
  clock: option("HZ", positive, "Publish the time", { bare: 40 }),
  storage: choice(["mcap", "sqlite3"], "The format"),
};
const parse = (line) => parseInputs(line.split("|"), inputs);

test.each([
  ["/a|-r5", { topic: "/a", rate: 5, once: false, remap: [], clock: undefined }],
  ["-r|2|/a|--rate=0.5|-7", { rate: 0.5, values: "-7" }],
  ["-v1|/a|- 1", { verbose: true, once: true, values: "- 1" }],
  ["/a|--remap|b|c|--verb|--map|d", { remap: ["b", "c", "d"], verbose: true }],
  ["/a|--clock", { clock: 40 }],
  ["--clock|10|--storage|mcap|--|-v", { clock: 10, storage: "mcap", topic: "-v" }],
])("%s reads as argparse reads it", (line, values) => {
  expect(parse(line)).toMatchObject(values);
});

test.each([
  ["-v", "TOPIC is missing."],
  ["/a|b|c", 'unexpected argument "c".'],
  ["/a|--r", "--r could be --rate or --remap or --map."],
  ["/a|--verbsoe", "Did you mean --verbose?"],
  ["/a|-x", 'there is no option "-x"'],
  ["/a|-r", "--rate needs a value."],
  ["/a|--remap|-v", "--remap needs a value."],
  ["/a|-r|0", '--rate needs a positive number, not "0".'],
  ["/a|--once=1", "--once takes no value."],
  ["/a|-1|-r2", "--once cannot be used with --rate."],
  ["/a|--storage|zip", "one of mcap, sqlite3"],
])("%s is refused", (line, reason) => {
  expect(() => parse(line)).toThrow(reason);
});

async function bogie(args, act, signal = new AbortController().signal) {
  const [stdin, stdout, stderr] = [new PassThrough(), new PassThrough(), new PassThrough()];
  const verb = defineVerb({ description: "Says it.", inputs: { words: operands("WORD", "What") }, run: act });
  const group = { verbs: { say: { summary: "Say it", load: async () => verb } } };
  const code = await runOn({ stdin, stdout, stderr, env: {}, signal }, "bogie x", group, args);
  return { code, out: `${stdout.read() ?? ""}`, err: `${stderr.read() ?? ""}` };
}

test("a group gives help, and the nearest verb", async () => {
  expect((await bogie([], () => {})).out).toContain("  say  Say it");
  expect((await bogie(["say", "-h"], () => {})).out).toContain("Usage: bogie x say [WORD...]\n\nSays it.");
  expect(await bogie(["sya"], () => {})).toMatchObject({ code: 2, err: expect.stringContaining('"say"?') });
});

test("output cannot drive the terminal, and clean-ups run last first after a failure", async () => {
  const result = await bogie(["say", "\x1b[2J", "--ros-args", "-r", "a:=b"], ({ words }, run) => {
    run.defer(() => run.print("last"));
    run.defer(() => run.print(words.join(), "bold"));
    throw new Error(`${run.rosArguments} \x07`);
  });
  expect(result).toEqual({
    code: 1,
    out: "\\x1b[2J\nlast\n",
    err: "bogie x say: --ros-args,-r,a:=b \\x07\n",
  });
});

test("a stop ends a stream with 0, and cuts a wait short", async () => {
  expect((await bogie(["say"], (_, run) => run.stopped(), AbortSignal.abort())).code).toBe(0);
  expect(
    (await bogie(["say"], (_, run) => run.signal.throwIfAborted(), AbortSignal.abort())).code,
  ).toBeUndefined();
});
