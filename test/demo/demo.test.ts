import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { init } from "@bogie/core";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { describe, expect, test } from "vitest";
import {
  cleanUpLater,
  descendantsOf,
  describeWith,
  freePort,
  isRunning,
  startBogie,
  startRouter,
  waitFor,
} from "../support/index.ts";
import { startBogieInTerminal } from "../support/terminal.ts";

const freeUrl = async () => `ws://127.0.0.1:${await freePort()}`;
const expectNoneLeft = (pids) => waitFor(() => !pids.some(isRunning));

async function join(router) {
  const ros = await init({ router, args: [] });
  cleanUpLater(() => ros.shutdown());
  return ros;
}

async function startDemo(url) {
  const demo = startBogie(["demo"], { BOGIE_ROUTER: url });
  await demo.waitForLine("not a terminal");
  return { demo, children: descendantsOf(demo.pid) };
}

describe("bogie demo --scripted", { timeout: 90_000 }, () => {
  test("the rover follows the script, even with a bad BOGIE_ROUTER and after a stall of the demo", async () => {
    const demo = startBogie(["demo", "--scripted"], { BOGIE_ROUTER: "not an address" });
    await demo.waitForLine(/^X: forward( +400){4}/, 60_000);
    const children = descendantsOf(demo.pid);
    demo.signal("SIGSTOP");
    // Long enough for control to stop the rover.
    await new Promise((resolve) => setTimeout(resolve, 600));
    demo.signal("SIGCONT");
    expect(await demo.exitCode(), demo.output).toBe(0);
    expect(demo.stdout).toMatch(/^L1: pivot left +800 +-800 +-800 +800/m);
    expect(demo.stdout).toContain("followed all 9 steps");
    await expectNoneLeft(children);
  });

  test("a signal gives 130, as the script has not passed, and still brings the wheels to rest", async () => {
    const demo = startBogie(["demo", "--scripted"]);
    await demo.waitForLine(/^X: forward/, 60_000);
    const children = descendantsOf(demo.pid);
    demo.signal("SIGINT");
    expect([await demo.exitCode(), demo.stderr]).toEqual([130, ""]);
    expect(demo.stdout).toContain("wheels are at rest");
    await expectNoneLeft(children);
  });

  test("fails when a wheel turns the wrong way", async () => {
    const demo = startBogie(["demo", "--scripted", "--ros-args", "-p", "wheel_signs:=[1,1,-1,-1]"]);
    expect(await demo.exitCode()).toBe(1);
    expect(demo.stderr).toMatch(/did not follow "X: forward".*Seen: wheels at -400, 400, 400, 400 rpm/s);
    expect(demo.stdout).toContain("wheels are at rest");
  });
});

describe("bogie demo", { timeout: 60_000 }, () => {
  test("a user's script can drive it, and SIGINT brings the wheels to rest and ends every process", async () => {
    const url = await freeUrl();
    const { demo, children } = await startDemo(url);
    const node = (await join(url)).createNode("script");
    const pad = node.createPublisher(GamePadInput, "gamepad_input_drive");
    let rpm = 0;
    node.createSubscription(Float32MultiArray, "drive_speeds_info", ({ data }) => {
      rpm = Math.abs(data[0]);
    });
    const armed = () => demo.lines.findLast((line) => line.startsWith("[drive-control]")).includes("Armed");
    node.createWallTimer(50, () => pad.publish({ x_button: armed() ? 1 : 0 }));
    await waitFor(() => rpm === 400);

    demo.signal("SIGINT");
    expect(await demo.exitCode()).toBe(0);
    expect(demo.stdout).toContain("wheels are at rest");
    expect(children.length).toBeGreaterThanOrEqual(6);
    await expectNoneLeft(children);
  });

  test("a signal while it is starting gives 0, and leaves no process behind", async () => {
    const demo = startBogie(["demo"], { BOGIE_ROUTER: await freeUrl() });
    await demo.waitForLine(/^\[sim\]/, 30_000);
    const children = descendantsOf(demo.pid);
    demo.signal("SIGTERM");
    expect([await demo.exitCode(), demo.stderr]).toEqual([0, ""]);
    await expectNoneLeft(children);
  });

  test("a child that dies ends it with one message", async () => {
    const { demo, children } = await startDemo(await freeUrl());
    const command = (pid) =>
      execFileSync("ps", ["-ww", "-o", "args=", "-p", String(pid)], { encoding: "utf8" });
    process.kill(
      children.find((pid) => command(pid).includes("pantilt_control_node")),
      "SIGKILL",
    );
    expect(await demo.exitCode()).toBe(1);
    expect(demo.stderr).toMatch(/^bogie demo: pantilt was ended by SIGKILL[^\n]*\n$/);
    await expectNoneLeft(children);
  });

  test("it shares a router, but exits when another rover joins, and refuses to start while one is there", async () => {
    const router = await startRouter();
    const { demo } = await startDemo(router.url);
    (await join(router.url)).createNode("drive_firmware_node");
    expect(await demo.exitCode()).toBe(1);
    expect(demo.stderr).toContain("could drive a real rover");

    const second = startBogie(["demo"], { BOGIE_ROUTER: router.url });
    expect(await second.exitCode()).toBe(1);
    expect(second.stderr).toMatch(/drive_firmware_node.*could drive a real rover/);
    expect(second.stdout).not.toContain("[drive-control]");
  });

  test("it says so if another program holds the router's port", async () => {
    const port = await freePort();
    const server = createServer((socket) => socket.destroy()).listen(port, "127.0.0.1");
    cleanUpLater(() => server.close());
    await once(server, "listening");
    const demo = startBogie(["demo"], { BOGIE_ROUTER: `ws://127.0.0.1:${port}` });
    expect(await demo.exitCode()).toBe(1);
    expect(demo.stderr).toContain(`${port} is not a router`);
  });

  test.each([
    [["--ros-args", "-p", "can:=/no/such/device"], "cannot set"],
    [["--ros-args", "--params-file", "rover.yaml"], "takes only -p"],
    [["rover"], "Unexpected argument 'rover'"],
    [["--scripetd"], "--scripted"],
  ])("%j is refused", async (args, reason) => {
    const demo = startBogie(["demo", ...args], { BOGIE_ROUTER: await freeUrl() });
    expect(await demo.exitCode()).toBe(2);
    expect(demo.stderr).toContain(reason);
  });
});

describeWith("python", "bogie demo in a terminal", () => {
  test("a held key drives, releasing it stops, e latches, r releases, and Ctrl-C ends everything", {
    timeout: 60_000,
  }, async () => {
    const demo = startBogieInTerminal(["demo"], { BOGIE_ROUTER: await freeUrl() });
    const shown = (label) => demo.lines.findLast((line) => line.includes(label)) ?? "";
    await waitFor(() => shown("  Drive ").includes("armed"));
    const children = descendantsOf(demo.pid);
    await waitFor(() => {
      if (shown("  Drive ").includes("armed")) demo.stdin.write("w");
      return shown("  LB ").includes(" 400 rpm");
    });
    await waitFor(() => shown("  LB ").includes(" 0 rpm"));
    demo.stdin.write("e");
    await waitFor(() => shown("  Drive ").includes("stopped: emergency stop"));
    await waitFor(
      () => {
        demo.stdin.write("r");
        return shown("  Drive ").includes("armed");
      },
      { intervalMs: 1000 },
    );
    demo.stdin.write("\x03");
    expect(await demo.exitCode()).toBe(0);
    expect(demo.stdout).toContain("\x1b[?1049l");
    await expectNoneLeft(children);
  });
});
