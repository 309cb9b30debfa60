import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startBogie, startRouter, temporaryFolder } from "../support/index.ts";

async function toolsOnOneRouter() {
  const env = { BOGIE_ROUTER: (await startRouter()).url };
  return (words, ...more) => startBogie(["run", ...words.split(" "), ...more], env);
}

test("tf2_echo and view_frames show what static_transform_publisher sends in either of its forms", async () => {
  const run = await toolsOnOneRouter();
  const byOperands = run("tf2_ros static_transform_publisher 1 -2 3 0 0 0 a b");
  run("tf2_ros static_transform_publisher --x -0.5 --frame-id=b --child-frame-id c");
  const echo = run("tf2_ros tf2_echo a c -r 10 -p 1");
  await echo.waitForLine("- Translation: [0.5, -2.0, 3.0]");

  const name = join(temporaryFolder(), "frames");
  const frames = run("tf2_tools view_frames --wait-time 3 -o", name);
  expect(await frames.exitCode(), frames.output).toBe(0);
  expect(readFileSync(`${name}.gv`, "utf8")).toContain('"b" -> "c"');

  for (const tool of [echo, byOperands]) {
    await tool.stop();
    expect(await tool.exitCode(), tool.output).toBe(0);
  }
});

test.each([
  ["tf2_ros static_transform_publisher 1 2 3 a b", "8 or 9 values"],
  ["tf2_ros static_transform_publisher --yaw 1 --qw 1 --frame-id a --child-frame-id b", "not both"],
  ["tf2_ros tf2_echo a", "it takes two frames"],
  ["tf2_ros tf2_echo a b -r 0", "rate must be from 0.001 to 1000"],
  ["tf2_tools view_frames 5", "it takes only options"],
])("%s is refused", async (words, problem) => {
  const run = await toolsOnOneRouter();
  const tool = run(words);
  expect(await tool.exitCode()).toBe(2);
  expect(tool.stderr).toContain(problem);
});
