import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import {
  choice,
  list,
  operand,
  operands,
  option,
  optionalOperand,
  port,
  positive,
  remainder,
  repeated,
  text,
  toggle,
} from "./inputs.ts";
import { parseInputs } from "./parse.ts";
import { defineVerb, runOnHost } from "./verb.ts";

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

test("a flag may have a default, be repeated, or take a value that begins with a dash", () => {
  const flags = {
    port: option("PORT", port, "", { default: 80 }),
    connect: repeated("HOST", text, ""),
    frame: option("NAME", text, "", { allowLeadingDash: true }),
  };
  expect(parseInputs([], flags)).toEqual({ port: 80, connect: [], frame: undefined });
  expect(parseInputs(["--connect", "a", "--frame", "--port", "--connect=-b", "--port=1"], flags)).toEqual({
    port: 1,
    connect: ["a", "-b"],
    frame: "--port",
  });
  expect(() => parseInputs(["--connect", "a", "b"], flags)).toThrow('unexpected argument "b"');
  expect(() => parseInputs(["--port", "65536"], flags)).toThrow("--port needs a port from 1 to 65535");
});

async function runCommand(command, args, signal = new AbortController().signal) {
  const stdout = new PassThrough();
  const stderr = new PassThrough();
  const host = { stdin: new PassThrough(), stdout, stderr, env: {}, signal };
  const code = await runOnHost(host, "bogie x", command, args);
  return { code, out: `${stdout.read() ?? ""}`, err: `${stderr.read() ?? ""}` };
}

const entryFor = (verb) => ({ summary: "Say it", load: async () => verb });

/** Runs a group whose one verb, `say`, calls `run`. */
function bogie(args, run, signal) {
  const verb = defineVerb({ description: "Says it.", inputs: { words: operands("WORD", "What") }, run });
  return runCommand({ verbs: { say: entryFor(verb) } }, args, signal);
}

/** A verb that prints its name and its values. */
const echoVerb = (name, inputs, settings = {}) =>
  defineVerb({ description: name, inputs, ...settings, run: (values, run) => run.printJson([name, values]) });

test("a group gives help, and the nearest verb", async () => {
  expect((await bogie([], () => {})).out).toContain("  say  Say it");
  expect((await bogie(["say", "-h"], () => {})).out).toContain("Usage: bogie x say [WORD...]\n\nSays it.");
  expect(await bogie(["sya"], () => {})).toMatchObject({ code: 2, err: expect.stringContaining('"say"?') });
});

test("control characters are escaped, and clean-ups run last first after a failure", async () => {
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

test("a stop ends any wait, with 0 for a verb whose normal end it is", async () => {
  const stopper = new AbortController();
  const waitForever = (_, run) => {
    setImmediate(() => stopper.abort());
    return run.unlessStopped(new Promise(() => {}));
  };
  expect((await bogie(["say"], waitForever, stopper.signal)).code).toBeUndefined();
  const serve = (_, run) => {
    run.stopIsSuccess = true;
    return run.unlessStopped(Promise.reject(new Error("too late")));
  };
  expect(await bogie(["say"], serve, stopper.signal)).toEqual({ code: 0, out: "", err: "" });
  expect((await bogie(["say"], (_, run) => run.unlessStopped(Promise.resolve(7)))).code).toBe(7);
});

test("a clean-up that fails is reported after the verb's own failure", async () => {
  const result = await bogie(["say"], (_, run) => {
    run.defer(() => Promise.reject(new Error("second")));
    throw new Error("first");
  });
  expect(result).toMatchObject({ code: 1, err: "bogie x say: first\nbogie x say: second\n" });
});

test("the default verb runs unless the first word names another", async () => {
  const serve = echoVerb("serve", { keys: option("DIR", text, "") }, { epilogue: "The end." });
  const group = { verbs: { build: entryFor(echoVerb("build", {})) }, loadDefault: async () => serve };
  expect((await runCommand(group, ["build"])).out).toBe('["build",{}]\n');
  expect((await runCommand(group, ["--keys", "build"])).out).toBe('["serve",{"keys":"build"}]\n');
  expect((await runCommand(group, ["-h"])).out).toMatch(/--keys DIR.*The end.*bogie x build {2}Say it/s);
});

test("a group may require a verb, and let a flag with a value come first", async () => {
  const verbs = { list: entryFor(echoVerb("list", { dir: option("DIR", text, "") })) };
  const group = { verbs, requiresVerb: true, flagsWithValue: ["--dir"] };
  expect((await runCommand(group, ["--dir", "list", "list"])).out).toBe('["list",{"dir":"list"}]\n');
  expect(await runCommand(group, [])).toMatchObject({ code: 2, out: "" });
  expect(await runCommand(group, ["other", "--help"])).toMatchObject({ code: 0, err: "" });
});

test("the remainder is passed on untouched", async () => {
  const verb = echoVerb("run", { program: operand("NAME", ""), args: remainder("ARG", "") });
  const args = ["--help", "--ros-args", "-x", "--", "y"];
  expect(JSON.parse((await runCommand(verb, ["a", ...args])).out)).toEqual(["run", { program: "a", args }]);
  expect((await runCommand(verb, ["--help", "a"])).out).toContain("Usage: bogie x NAME [ARG...]");
});

test.each([["--res"], ["--ros-args"]])(
  "a verb may refuse %s, and hears of the failure first",
  async (word) => {
    const onFailure = (args, run) => run.warn(`failed: ${args}`);
    const settings = { allowAbbreviations: false, allowRosArguments: false, onFailure };
    const { code, err } = await runCommand(echoVerb("stop", { reset: toggle("") }, settings), [word]);
    expect(code).toBe(2);
    expect(err).toContain(`failed: ${word}\nbogie x: there is no option "${word}".`);
  },
);

test("a verb that is a node leaves bare remappings to ROS", async () => {
  const verb = defineVerb({
    description: "",
    inputs: { words: operands("WORD", "") },
    allowBareRemappings: true,
    run: ({ words }, run) => run.print(`${words} | ${run.rosArguments}`),
  });
  const { out } = await runCommand(verb, ["a", "tf:=b", "--ros-args", "-r", "c:=d", "--", "e"]);
  expect(out).toBe("a,e | tf:=b,--ros-args,-r,c:=d,--\n");
});

test("a flag's value is no remapping, whatever it holds", async () => {
  const verb = defineVerb({
    description: "",
    inputs: { bags: option("FOLDER", text, "") },
    allowBareRemappings: true,
    run: ({ bags }, run) => run.print(`${bags} | ${run.rosArguments}`),
  });
  const { out } = await runCommand(verb, ["--bags", "runs/gear:=2", "tf:=b"]);
  expect(out).toBe("runs/gear:=2 | tf:=b\n");
});

test("a bug in a verb is printed with its stack", async () => {
  const verb = defineVerb({ description: "", inputs: {}, run: (values) => values.missing.length });
  const { code, err } = await runCommand(verb, []);
  expect([code, err]).toEqual([1, expect.stringMatching(/^bogie x: unexpected error: TypeError: .*\n +at /)]);
});
