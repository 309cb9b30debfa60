// The firmware service's supervisor, latch and parameters, with real processes.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { QoS } from "@bogie/core";
import { DiagnosticArray } from "@bogie/msgs/diagnostic_msgs";
import { Bool } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { expect, test, vi } from "vitest";
import { isRunning, waitFor } from "../support/index.ts";
import { all, startOperator, startRover } from "./rig.ts";

const LONG = { timeout: 90_000 };

async function startDriving() {
  const rover = await startRover({ control: false, firmware: ["command_timeout:=1"] });
  const operator = await startOperator(rover.router);
  const heard = [];
  operator.node.createChannelSubscription(
    FirmwareStatus,
    FIRMWARE_STATUS_CHANNEL,
    (status) => heard.push(status),
    QoS.latched,
  );
  const status = (test) =>
    waitFor(() => heard.slice(-1).find(test), {
      what: () => `${test}; last ${JSON.stringify(heard.at(-1))}\n${rover.firmware.output}`,
    });
  const driveOff = async () => {
    operator.speeds = all(0);
    heard.length = 0;
    const { pid } = await status(({ stop }) => stop === null);
    operator.speeds = all(400);
    await rover.wheelsReach(all(400));
    return pid;
  };
  return { ...rover, operator, status, driveOff, pid: await driveOff() };
}

test(
  "a killed or hung worker is replaced, and no way of ending the service leaves a wheel turning",
  LONG,
  async () => {
    const { firmware, status, driveOff, wheels, wheelsReach, startFirmware, ...rover } = await startDriving();
    let { pid } = rover;
    for (const signal of ["SIGKILL", "SIGSTOP"]) {
      process.kill(pid, signal);
      await wheelsReach(all(0));
      await status((now) => now.pid !== pid && now.stop === "no command yet");
      expect(isRunning(pid)).toBe(false);
      pid = await driveOff();
    }
    process.kill(pid, "SIGSTOP");
    firmware.signal("SIGKILL");
    await waitFor(() => !isRunning(pid), { intervalMs: 200 });
    expect(await wheels()).toEqual(all(0));

    const second = startFirmware();
    await driveOff();
    second.signal("SIGHUP");
    expect(await second.exitCode(), second.output).toBe(0);
    expect(await wheels()).toEqual(all(0));
  },
);

test(
  "an uncaught error brakes the wheels, and a latch that cannot be written still holds",
  LONG,
  async () => {
    const sabotage = join(process.env.XDG_STATE_HOME, "sabotage.cjs");
    writeFileSync(sabotage, 'process.on("SIGUSR2", () => { throw new Error("a bug"); });');
    vi.stubEnv("NODE_OPTIONS", `--require "${sabotage}"`);
    const { firmware, operator, status, wheels, wheelsReach, pid } = await startDriving().finally(
      vi.unstubAllEnvs,
    );
    process.kill(pid, "SIGUSR2");
    await firmware.waitForLine("exited with code 1");
    expect(firmware.output).toContain("unexpected error: Error: a bug");
    expect(await wheels()).toEqual(all(0));

    await status((now) => now.pid !== pid);
    const folder = join(process.env.XDG_STATE_HOME, "bogie", "domain-0");
    symlinkSync(join(folder, "absent", "file"), join(folder, "emergency_stop.json"));
    const stops = operator.node.createPublisher(Bool, "emergency_stop");
    await stops.waitForSubscriptions();
    stops.publish({ data: true });
    await status(
      ({ emergencyStop, latchProblem }) => emergencyStop && latchProblem?.includes("cannot be written"),
    );
    await wheelsReach(all(0), "state");
  },
);

test("the emergency stop outlives the process, and a garbled latch counts as latched", LONG, async () => {
  const { operator, status, driveOff, wheelsReach, pid } = await startDriving();
  const file = join(process.env.XDG_STATE_HOME, "bogie", "domain-0", "emergency_stop.json");
  const reports = operator.listen(DiagnosticArray, "/diagnostics");
  const stops = operator.node.createPublisher(Bool, "emergency_stop");
  const reset = operator.node.createClient(Trigger, "reset_emergency_stop");
  stops.publish({ data: true });
  stops.publish({ data: false });
  await status(({ emergencyStop }) => emergencyStop);
  await wheelsReach(all(0), "state");
  await waitFor(() => reports.at(-1)?.status[0].message === "Stopped: emergency stop");
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual({ version: 1, latched: true });

  process.kill(pid, "SIGKILL");
  const second = await status((now) => now.pid !== pid && now.emergencyStop);
  expect(await reset.call({})).toEqual({ success: true, message: "released" });
  await status(({ emergencyStop, stop }) => !emergencyStop && stop !== null);
  await driveOff();

  writeFileSync(file, '{"version":1,"lat');
  process.kill(second.pid, "SIGKILL");
  expect((await status(({ emergencyStop }) => emergencyStop)).latchProblem).toMatch("unreadable");
  await wheelsReach(all(0), "state");
});

test(
  "a stalled adapter calls for the kill switch, and gets no stale frame when it resumes",
  LONG,
  async () => {
    const { probe, status, wheelsReach } = await startDriving();
    await probe.inject({ op: "stall", link: "can" });
    await status(({ stop, killSwitch }) => stop === "no motor answers" && killSwitch);
    const { frameCount } = await probe.state();
    // Wait for two more status records, by which time the link has been reopened.
    const seen = new Set();
    await status((now) => seen.add(now).size > 2 && now.motors.every(({ state }) => state === "silent"));
    await probe.inject({ op: "resume", link: "can" });
    await wheelsReach(all(0));
    const speeds = (await probe.frames(frameCount)).filter(({ id }) => id === 0x20);
    expect(new Set(speeds.map(({ data }) => data))).toEqual(new Set(["0000000000000000"]));
    await status(({ killSwitch }) => !killSwitch);
  },
);

test(
  "with a bad parameter and a frozen router it still brakes, then stays up and says why",
  LONG,
  async () => {
    const { firmware, operator, router, status, wheelsReach, startFirmware, pid } = await startDriving();
    firmware.signal("SIGSTOP");
    process.kill(pid, "SIGKILL");
    firmware.signal("SIGKILL");
    router.signal("SIGSTOP");
    const second = startFirmware("braking_limt:=900", "wheel_signs:=[1, 0, 1, 1]");
    await wheelsReach(all(0)).finally(() => router.signal("SIGCONT"));
    operator.speeds = all(0);
    const { detail } = await status(({ stop }) => stop === "bad parameter");
    expect(detail).toMatch(/1 or -1.*no parameter 'braking_limt'. The nearest is 'braking_limit'/);
    await second.waitForLine("Stopped: bad parameter");
  },
);
