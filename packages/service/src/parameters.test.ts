import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TestGraph } from "@bogie/core/testing";
import { expect, onTestFinished, test } from "vitest";
import { checkParameters } from "./parameters.ts";

const rules = {
  specs: {
    speed_limit: { value: 400, min: 1, max: 3200, description: "" },
    sign: { value: 1, min: -1, max: 1, description: "" },
  },
  resolve(given) {
    if (given.sign === 0) throw new RangeError("a sign is 1 or -1");
    return { speed_limit: 400, sign: 1, ...given };
  },
  otherNodes: ["drive_b"],
};
const section = (node, ...lines) => `${node}:\n  ros__parameters:\n    ${lines.join("\n    ")}\n`;

async function check(text) {
  const folder = mkdtempSync(join(tmpdir(), "bogie-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "rover.yaml");
  writeFileSync(file, text);
  const ros = await new TestGraph().init({ args: ["--ros-args", "--params-file", file] });
  onTestFinished(() => ros.shutdown());
  return checkParameters(ros, ros.createNode("drive_a"), rules);
}

test("takes good values, beside another node's section", async () => {
  expect(await check(section("/**", "sign: -1") + section("drive_b", "speed_limit: 1"))).toEqual({
    parameters: { speed_limit: 400, sign: -1 },
    problem: undefined,
  });
});

test.each([
  [section("drive_a", "sign: -1", "speed_limt: 9"), /rover.yaml:4: .*nearest is 'speed_limit'/],
  [section("drive_aa", "sign: -1"), /rover.yaml:1: .*nearest is '\/drive_a'/],
  [section("drive_a", "sign: -1", "speed_limit: 9000"), /rover.yaml:4: [^;]*1 to 3200[^;]*$/],
  [section("drive_a", "speed_limit: 9", "sign: 0"), /rover.yaml:4: [^;]*a sign is 1 or -1$/],
])("a mistake gives the defaults and its place (%#)", async (text, problem) => {
  expect(await check(text)).toEqual({
    parameters: { speed_limit: 400, sign: 1 },
    problem: expect.stringMatching(problem),
  });
});
