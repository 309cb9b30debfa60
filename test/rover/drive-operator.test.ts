// Control, the operator API, `bogie status` and `bogie stop`, through the real router.
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DiagnosticArray } from "@bogie/msgs/diagnostic_msgs";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { createOperator } from "@bogie/operator";
import { expect, test } from "vitest";
import { cleanUpLater, freePort, startBogie, startRouter, waitFor } from "../support/index.ts";
import { all, startOperator, startRover } from "./rig.ts";

const LONG = { timeout: 90_000 };
const LONG_TIMEOUTS = {
  control: ["input_timeout:=1", "cmd_vel_timeout:=1"],
  firmware: ["command_timeout:=1"],
};

const bogieOn = (url) => (args) => startBogie(args.split(" "), { BOGIE_ROUTER: url, ROS_DOMAIN_ID: "0" });

/** A Bogie sender that repeats `pad` at 20 Hz. */
async function startSender(router) {
  const { node } = await startOperator(router);
  const operator = createOperator(node);
  const until = (check) =>
    waitFor(() => check(operator.status), { what: () => JSON.stringify(operator.status) });
  const sender = { node, operator, until, pad: {} };
  node.createWallTimer(50, () => operator.send(sender.pad));
  return sender;
}

test("a Bogie sender drives and enables cmd_vel; bogie stop latches, and Start releases", LONG, async () => {
  const { router, wheelsReach } = await startRover(LONG_TIMEOUTS);
  const bogie = bogieOn(router.url);
  const sender = await startSender(router);
  const { node, until } = sender;
  // Control stops once more when it first hears the firmware.
  await until(({ armed, control }) => armed && control.firmware === "heard");
  const velocities = node.createPublisher(Twist, "cmd_vel");
  node.createWallTimer(50, () => velocities.publish({ linear: { x: -5 } }));
  sender.pad = { home_button: 1 };
  await wheelsReach(all(-400));
  sender.pad = { x_button: 1 };
  await wheelsReach(all(400));

  const status = bogie("status --once --json");
  expect(await status.exitCode(), status.output).toBe(0);
  expect(JSON.parse(status.stdout)).toMatchObject({
    armed: true,
    control: { driver: "/operator", autonomous: false, roundTripMs: expect.any(Number) },
    firmware: { emergencyStop: false },
  });

  const stop = bogie("stop");
  expect(await stop.exitCode(), stop.output).toBe(0);
  await wheelsReach(all(0));
  sender.pad = { start_button: 1 };
  await until(({ armed }) => armed);
  sender.pad = { select_button: 1 };
  await until(({ firmware }) => firmware.emergencyStop);
  sender.pad = {};
  const reset = bogie("stop --reset");
  expect(await reset.exitCode(), reset.output).toBe(0);
  await until(({ armed }) => armed);
});

test(
  "control alone, in a namespace: a bad parameter file, its own latch, and a frozen process",
  LONG,
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "bogie-control-"));
    cleanUpLater(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "rover.yaml");
    const section = (node, line) => `/**/${node}:\n  ros__parameters:\n    ${line}\n`;
    writeFileSync(
      file,
      section("drive_control_node", "gear_rmp: [100.0]\n    input_timeout: 5.0") +
        section("drive_firmware_node", "braking_limit: 900.0"),
    );
    const misspelt = join(folder, "site.yaml");
    writeFileSync(misspelt, section("drive_contorl_node", "deadzone: 0.2"));
    const router = await startRouter();
    const bogie = bogieOn(router.url);
    const control = bogie(
      `run drive drive_control_node --ros-args -r __ns:=/r2 --params-file ${file} --params-file ${misspelt}`,
    );
    const live = bogie("status --ros-args -r __ns:=/r2");
    const diagnostics = (await startOperator(router)).listen(DiagnosticArray, "/diagnostics");
    const line = await live.waitForLine("stopped: bad parameter");
    for (const part of [/rover.yaml:3.*gear_rpm/, /rover.yaml:4/, /site.yaml:1.*nearest.*drive_control_node/])
      expect(line).toMatch(part);
    expect(line).not.toContain("braking_limit");
    await waitFor(() => diagnostics.at(-1)?.status[0].message.includes("gear_rmp"));

    const unconfirmed = bogie("stop --namespace r2");
    expect(await unconfirmed.exitCode()).toBe(1);
    expect(unconfirmed.stderr).toContain("Control has latched it");
    const reset = bogie("stop --reset --namespace /r2");
    expect(await reset.exitCode(), reset.output).toBe(0);
    control.signal("SIGSTOP");
    const unheard = bogie("stop --namespace r2");
    expect(await unheard.exitCode()).toBe(1);
    expect(unheard.stderr).toContain("use the kill switch");
    await live.waitForLine(/^unknown: .*control: OLD/);
    control.signal("SIGCONT");
  },
);

test("the error names a router that is absent or does not answer", LONG, async () => {
  const absent = await freePort();
  const mute = await freePort();
  const server = createServer((socket) => socket.on("error", () => {}).resume()).listen(mute, "127.0.0.1");
  cleanUpLater(() => server.close());
  await once(server, "listening");
  for (const [port, args] of [
    [absent, "status"],
    [mute, "stop"],
  ]) {
    const command = bogieOn(`ws://127.0.0.1:${port}`)(args);
    expect(await command.exitCode()).toBe(1);
    expect(command.stderr).toContain(`no router at ws://127.0.0.1:${port}`);
  }
});
