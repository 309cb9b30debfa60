import { expect, test } from "vitest";
import { describeWith, freePort, joinGraph, startBogie, startRouter, waitFor } from "../support/index.ts";
import { startBogieInTerminal } from "../support/terminal.ts";

test("the scripted chair slows, stops short of the wall and backs away", async () => {
  const demo = startBogie(["demo", "chair", "--scripted"]);
  expect(await demo.exitCode(), demo.output).toBe(0);
  const [stick, allowed, speed, gap] = (await demo.waitForLine(/^stops short/))
    .split(/\s+/)
    .slice(2)
    .map(Number);
  expect([stick, allowed, speed, gap]).toEqual([100, 0, 0, expect.closeTo(0.12, 1)]);
});

test("the script fails when the limits are those of a shorter chair", async () => {
  const parameters = ["-p", "front_length:=0.1", "-p", "start_pose:=[5.0,3.8,0.0]"];
  const demo = startBogie(["demo", "chair", "--scripted", "--ros-args", ...parameters]);
  expect([await demo.exitCode(), demo.stderr]).toEqual([1, expect.stringContaining("ran into the wall")]);
});

test("the demo starts nothing beside a real chair", async () => {
  const router = await startRouter();
  const ros = await joinGraph(router);
  ros.createNode("interface");
  const demo = startBogie(["demo", "chair"], { BOGIE_ROUTER: router.url });
  expect([await demo.exitCode(), demo.stderr]).toEqual([1, expect.stringContaining("a real wheelchair")]);
  expect(demo.output).not.toContain("[sim]");
});

describeWith("python", "bogie demo chair in a terminal", () => {
  test("the keyboard is the rider's stick", async () => {
    const demo = startBogieInTerminal(["demo", "chair"], {
      BOGIE_ROUTER: `ws://127.0.0.1:${await freePort()}`,
    });
    await demo.waitForLine("a simulated wheelchair", 60_000);
    // Between presses the stick returns to the centre for long enough to arm.
    await waitFor(() => /Speed +0\.[1-9]/.test(demo.output) || !demo.stdin.write("w"), {
      intervalMs: 1500,
      timeoutMs: 60_000,
    });
    demo.stdin.write("q");
    expect(await demo.exitCode()).toBe(0);
  });
});
