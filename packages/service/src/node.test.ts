import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { TestGraph } from "@bogie/core/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { UsageError } from "./errors.ts";
import { defineNode } from "./node.ts";
import { nodeHelp } from "./node-help.ts";

const parameters = {
  speed_limit: { default: 400, min: 1, max: 3200, description: "Top speed, rpm" },
  signs: { default: [1], choices: [1, -1], min: -1, max: 1 },
};
const section = (node, ...lines) => `${node}:\n  ros__parameters:\n    ${lines.join("\n    ")}\n`;

async function open(...args) {
  const ros = await new TestGraph().init({ args });
  onTestFinished(() => ros.shutdown());
  return ros;
}

/** Starts a node, and gives what its `start` was given. */
async function startWith(options, ...rosArgs) {
  const start = vi.fn();
  const definition = defineNode({ name: "drive_a", description: "", parameters, ...options, start });
  await definition.startIn(await open("--ros-args", ...rosArgs));
  return start.mock.calls[0][0];
}

function startWithFile(options, text) {
  const folder = mkdtempSync(join(tmpdir(), "bogie-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "rover.yaml");
  writeFileSync(file, text);
  return startWith(options, "--params-file", file);
}

describe("a node that reports its parameters' mistakes", () => {
  const options = { parameterMistakes: "report", otherNodes: ["drive_b"] };

  test("takes good values, beside another node's section", async () => {
    const text = section("/**", "signs: [-1]") + section("drive_b", "speed_limit: 1");
    const { parameters, parameterProblem } = await startWithFile(options, text);
    expect([parameters, parameterProblem]).toEqual([{ speed_limit: 400, signs: [-1] }, undefined]);
  });

  test.each([
    [section("drive_a", "signs: [1]", "speed_limt: 9"), /rover.yaml:4: .*nearest is 'speed_limit'/],
    [section("drive_aa", "signs: [-1]"), /rover.yaml:1: .*nearest is '\/drive_a'/],
    [section("drive_a", "signs: [1]", "speed_limit: 9000"), /rover.yaml:4: [^;]*1 to 3200[^;]*$/],
    [section("drive_a", "speed_limit: 400", "signs: [0]"), /rover.yaml:4: [^;]*that are 1 or -1, not 0$/],
  ])("starts with the default, and is told the mistake's place (%#)", async (text, problem) => {
    const { parameters, parameterProblem } = await startWithFile(options, text);
    expect(parameters).toEqual({ speed_limit: 400, signs: [1] });
    expect(parameterProblem).toMatch(problem);
  });
});

describe("parameters", () => {
  test("an unknown name is refused before the node starts, unless it only warns", async () => {
    await expect(startWith({}, "-p", "speed_limt:=9")).rejects.toThrow(UsageError);
    const { parameters } = await startWith({ parameterMistakes: "warn" }, "-p", "speed_limt:=9");
    expect(parameters.speed_limit).toBe(400);
  });

  test("the period of a diagnostic updater that is made in start can be set", async () => {
    const start = ({ node }) => new DiagnosticUpdater(node);
    const ros = await open("--ros-args", "-p", "diagnostic_updater.period:=2.0");
    const { node } = await defineNode({ name: "a", description: "", start }).startIn(ros);
    expect(node.getParameter("diagnostic_updater.period").value).toBe(2);
  });

  test("names that the user chooses are declared before unknown ones are looked for", async () => {
    const declareMore = ({ node }) => ({
      inputs: node.listGivenParameters().map((name) => node.declareParameter(name, "").value),
    });
    const { parameters } = await startWith({ declareMore }, "-p", "topics.joy:=cmd_vel_joy");
    expect(parameters).toEqual({ speed_limit: 400, signs: [1], inputs: ["cmd_vel_joy"] });
  });

  test("they are read-only, described, and trimmed", async () => {
    const table = { mode: { default: "a", choices: ["a", "b"] }, count: { type: "integer", min: 0, max: 9 } };
    const { node, parameters } = await startWith(
      { parameters: table },
      "-p",
      "mode:=' b '",
      "-p",
      "count:=3",
    );
    expect(parameters).toEqual({ mode: "b", count: 3 });
    expect(node.getParameter("mode").descriptor.additionalConstraints).toBe("one of a, b");
    expect(node.getParameter("count").descriptor).toMatchObject({
      type: "integer",
      range: { from: 0, to: 9 },
    });
    expect(() => node.setParameter("count", 4)).toThrow(/read-only/);
  });

  test.each([
    [{ default: "a", choices: ["a", "b"] }, "c", 'parameter p must be one of a, b, not "c".'],
    [{ default: [0, 0], length: [2, 4] }, "[1.0]", "parameter p must be a list of 2 or 4 finite numbers."],
    [{ default: [0, 0], length: 2 }, "[1.0, .nan]", "parameter p must be a list of 2 finite numbers."],
    [{ type: "bool_array", length: 2 }, "[true]", "parameter p must have 2 values, not 1."],
    [{ default: "a", checkText: (text) => (text ? undefined : "is empty") }, "' '", "parameter p is empty."],
    [{ default: 1, min: 0 }, "-1", "-1 is not within 0 to Infinity"],
  ])("%j refuses %s", async (spec, value, message) => {
    await expect(startWith({ parameters: { p: spec } }, "-p", `p:=${value}`)).rejects.toThrow(message);
  });

  test("one without a default must be given", async () => {
    await expect(startWith({ parameters: { port: { type: "string" } } })).rejects.toThrow("-p port:=VALUE");
  });
});

test("a stray argument is refused, unless the node has a usage", async () => {
  const start = () => {};
  const strict = defineNode({ name: "a", description: "", start });
  await expect(strict.startIn(await open("file.urdf"))).rejects.toThrow('unexpected argument "file.urdf"');
  const lenient = defineNode({ name: "a", description: "", usage: "[FILE]", start });
  expect((await lenient.startIn(await open("file.urdf"))).node.name).toBe("a");
});

test("a misspelt option of defineNode is refused", () => {
  expect(() => defineNode({ name: "a", description: "", params: {}, start() {} })).toThrow("'params'");
});

test("the shutdown hooks run last first while the node still exists, also after a failed start", async () => {
  const calls = [];
  const failing = defineNode({
    name: "a",
    description: "",
    start({ node, onShutdown }) {
      onShutdown(() => calls.push(["first", node.destroyed]));
      onShutdown(async () => calls.push(["second", node.destroyed]));
      throw new Error("no board");
    },
  });
  const ros = await open();
  await expect(failing.startIn(ros)).rejects.toThrow("no board");
  expect(calls).toEqual([
    ["second", false],
    ["first", false],
  ]);
});

test("the help lists each parameter with its limits and default", () => {
  const help = nodeHelp({ name: "drive_a", description: "Drives.", parameters });
  expect(help).toMatch(/^Usage: drive_a \[--ros-args/);
  expect(help).toContain("speed_limit  Top speed, rpm (1 to 3200; default 400)");
});
