// The parts of a release's surface that only running programs show.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { describeWith, REPOSITORY, startRouter, temporaryFolder } from "../support/index.ts";
import { mapConcurrently, outputOf, startBogieOf } from "./checkout.ts";
import { RELEASES, readRecord } from "./releases.ts";
import { findMissing } from "./surface/missing.ts";
import { findNodeChanges, needsTerminal } from "./surface/nodes.ts";
import { describeRoutes } from "./surface/routes.ts";

const UNKNOWN_FLAG = "--no-such-flag";

/**
 * A command refuses the first flag that it does not know, before it does anything. So with an unknown flag
 * last, an error about that one shows that the others were accepted.
 */
async function findRefusal(commandLine: string, env): Promise<string[]> {
  const child = startBogieOf(REPOSITORY, [...commandLine.split(" "), UNKNOWN_FLAG], env);
  await child.exitCode();
  return child.stderr.includes(UNKNOWN_FLAG) ? [] : [`bogie ${commandLine}: ${child.output}`];
}

describe.each(RELEASES)("release $name", (release) => {
  const nodes = readRecord(release, "nodes.yaml");

  test("each node has its name, endpoints and parameters", async () => {
    const cases = Object.keys(nodes).filter((words) => !needsTerminal(words));
    expect(await findNodeChanges(REPOSITORY, nodes, cases)).toEqual([]);
  }, 300_000);

  test("each node takes every one of its parameters", async () => {
    const cases = Object.keys(nodes).filter((words) => !needsTerminal(words));
    expect(await findNodeChanges(REPOSITORY, nodes, cases, { giveParameters: true })).toEqual([]);
  }, 300_000);

  describeWith("python", "on a pseudo-terminal", () => {
    test("each node has its name, endpoints and parameters", async () => {
      expect(await findNodeChanges(REPOSITORY, nodes, Object.keys(nodes).filter(needsTerminal))).toEqual([]);
    });
  });

  test("the station answers on each route", async () => {
    const released = readRecord(release, "routes.yaml");
    expect(findMissing(released, await describeRoutes(REPOSITORY, Object.keys(released)))).toEqual([]);
  });

  test("the flags that its help hides are accepted", async () => {
    const env = { BOGIE_ROUTER: (await startRouter()).url };
    const lines = Object.entries(readRecord(release, "hidden-flags.yaml")).map((entry) => entry.join(" "));
    expect((await mapConcurrently(lines, (line) => findRefusal(line, env))).flat()).toEqual([]);
    expect(await findRefusal("topic list --never-a-flag", env)).toEqual([
      expect.stringContaining('no option "--never-a-flag"'),
    ]);
  });
});

test("xacro takes a file, its arguments, -o, and the --inorder that its help hides", async () => {
  const folder = temporaryFolder();
  const source = `<robot xmlns:xacro="http://www.ros.org/wiki/xacro"><link name="$(arg part)"/></robot>`;
  writeFileSync(join(folder, "in.xacro"), source);
  const args = ["run", "xacro", "xacro", "--inorder", "in.xacro", "part:=arm", "-o", "out.urdf"];
  await outputOf(startBogieOf(REPOSITORY, args, {}, folder));
  expect(readFileSync(join(folder, "out.urdf"), "utf8")).toContain('<link name="arm"');
});
