import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { init } from "@bogie/core";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { beforeAll, expect, test } from "vitest";
import { command as doctorVerb } from "../../apps/cli/src/doctor.ts";
import { BRAKING_TIMEOUT_MS } from "../../apps/rover/src/wheel-check/bench.ts";
import {
  cleanUpLater,
  startBogie,
  startRouter,
  type TestRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

let router: TestRouter;
beforeAll(async () => {
  router = await startRouter();
});

let domain = 0;

async function startRig(...simFlags) {
  const addresses = parseReadyLine(
    await startBogie(["run", "sim", "rover_sim", ...simFlags]).waitForLine("ready"),
  );
  const probe = new ProbeClient(connect(Number(new URL(addresses.probe).port), "127.0.0.1"));
  const folder = temporaryFolder();
  const file = join(folder, "rover.yaml");
  const domainId = ++domain;
  const env = { BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: String(domainId), XDG_STATE_HOME: folder };
  const wheels = async () => (await probe.state()).wheels;
  return {
    probe,
    file,
    wheels,
    turning: async () => (await wheels()).filter(({ rpm, setpoint }) => rpm !== 0 || setpoint !== 0),
    doctor(answers) {
      const args = ["doctor", "--wheels", "--can", addresses.can, "--params-file", file];
      const doctor = startBogie(args, env, { stdin: "pipe" });
      doctor.stdin.write(answers);
      return doctor;
    },
    firmware: (...args) =>
      startBogie(
        ["run", "drive", "drive_firmware_node", "--ros-args", "-p", `can:=${addresses.can}`, ...args],
        env,
      ),
    async operator() {
      const ros = await init({ router: router.url, args: [], domainId });
      cleanUpLater(() => ros.shutdown());
      return ros.createNode("operator");
    },
  };
}

test("a rover that is mounted differently drives forward and straight with the written file", async () => {
  const rig = await startRig("--wheel-signs=1,1,-1,1", "--steering-offsets=7,0,-25,3");
  const before =
    "# Our rover\ndrive_firmware_node:\n  ros__parameters:\n    command_timeout: 2.0 # slow radio\n";
  writeFileSync(rig.file, before);
  const doctor = rig.doctor("yes\n");
  let asked = 0;
  const questions = () => doctor.lines.filter((line) => /^(Which way|Is the)/.test(line));
  /** Watches the wheels until the next question, as the user does. */
  async function watch() {
    const seen = new Map();
    await waitFor(async () => {
      for (const { name, rpm } of await rig.turning()) if (rpm !== 0) seen.set(name, rpm);
      return questions().length > asked;
    });
    asked++;
    expect(await rig.turning()).toEqual([]);
    return seen;
  }

  for (const [index, wheel] of ["RF", "RF", "LF", "LB", "RB"].entries()) {
    const seen = await watch();
    expect([...seen.keys()]).toEqual([wheel]);
    expect(Math.abs(seen.get(wheel))).toBeLessThanOrEqual(200);
    doctor.stdin.write(index === 0 ? "r\n" : seen.get(wheel) > 0 ? "f\n" : " Backward\r\n");
  }
  // From here on all at once, as from a file. 90 is too far for one nudge, and is asked again.
  doctor.stdin.end("90\n+7\nok\nok\n-20\n-5\nok\n3\nok");
  expect(await doctor.exitCode(), doctor.output).toBe(0);
  const straight = async () =>
    (await rig.wheels()).every(({ steeringDegrees }) => Math.abs(steeringDegrees - 90) < 0.1);
  await waitFor(straight);
  expect(readFileSync(rig.file, "utf8")).toBe(
    `${before}    wheel_signs: [1, 1, -1, 1]\n    steering_offsets: [7, 0, -25, 3]\n`,
  );

  const firmware = rig.firmware("--params-file", rig.file);
  const node = await rig.operator();
  const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input");
  const steering = node.createPublisher(Float32MultiArray, "drive_steering_input");
  const command = (rpm, radians, done) =>
    waitFor(async () => {
      speeds.publish({ data: Array(4).fill(rpm) });
      steering.publish({ data: Array(4).fill(radians) });
      return done();
    });
  await command(0, 1.3, async () => firmware.output.includes("Armed") && !(await straight()));
  await command(
    400,
    Math.PI / 2,
    async () => (await rig.wheels()).every(({ rpm }) => rpm === 400) && straight(),
  );
}, 90_000);

const INTERRUPTIONS = [
  ["Ctrl-C", 130, (doctor) => process.kill(doctor.pid, "SIGINT")],
  ["Ctrl-Z", 1, (doctor) => process.kill(doctor.pid, "SIGTSTP")],
  ["the end of the input", 1, (doctor) => doctor.stdin.end()],
  ["an emergency stop", 1, (_, __, stop) => stop.publish({ data: true })],
  [
    "a replugged adapter",
    1,
    async (_, probe) => {
      await probe.inject({ op: "unplug", link: "can" });
      await probe.inject({ op: "plug", link: "can" });
    },
  ],
];

async function interruptTurn([what, code, interrupt]) {
  const rig = await startRig();
  const stop = (await rig.operator()).createPublisher(Bool, "emergency_stop");
  const doctor = rig.doctor("yes\n");
  await waitFor(async () => (await rig.turning()).length > 0);
  await interrupt(doctor, rig.probe, stop);
  expect(await doctor.exitCode(), `${what}: ${doctor.output}`).toBe(code);
  expect([await rig.turning(), existsSync(rig.file)], what).toEqual([[], false]);
}

// The cases run at once, each with its own simulated rover, as they spend most of their time waiting.
test("every interruption of a turn stops the wheel and writes nothing", async () => {
  await Promise.all(INTERRUPTIONS.map(interruptTurn));
}, 60_000);

test("it refuses without a yes, with a broken file, beside a firmware node, and under an emergency stop", async () => {
  const rig = await startRig();
  const refusal = async (answers) => {
    const doctor = rig.doctor(answers);
    expect(await doctor.exitCode(), doctor.output).toBe(1);
    return doctor.stderr;
  };
  expect(await refusal("y\n")).toContain("not yes");
  writeFileSync(rig.file, "wheel_signs: [1, 1, 1, 1]\n");
  expect(await refusal("yes\n")).toContain("rover.yaml:1");
  expect((await rig.probe.state()).frameCount).toBe(0);

  writeFileSync(rig.file, "");
  const firmware = rig.firmware();
  const node = await rig.operator();
  await waitFor(() => node.graph.getEndpoints({ name: "/drive_motors_status" }).length > 0);
  expect(await refusal("yes\n")).toContain('"/drive_firmware_node" is running');
  expect(firmware.output).not.toContain("No CAN bus");

  const stop = node.createPublisher(Bool, "emergency_stop");
  await waitFor(() => stop.publish({ data: true }) && /emergency stop/i.test(firmware.output));
  await firmware.stop();
  await waitFor(() => node.graph.getEndpoints({ name: "/drive_motors_status" }).length === 0);
  expect(await refusal("yes\n")).toContain("the emergency stop is latched");
});

test("a wheel that did not move is named with its fault, and no sign is guessed", async () => {
  const rig = await startRig();
  await rig.probe.inject({ op: "fault", wheel: "LF", bits: 64, lasting: true });
  const doctor = rig.doctor("yes\nf\nn\nf\nf\n");
  expect(await doctor.exitCode(), doctor.output).toBe(1);
  expect(doctor.stdout).toMatch(/\(LF\)\n+Its motor controller reports: over ?current/);
  expect([doctor.stderr.includes("LF did not move"), existsSync(rig.file)]).toEqual([true, false]);
}, 60_000);

test("its help offers the wheel check", async () => {
  const doctor = startBogie(["doctor", "--help"]);
  expect([await doctor.exitCode(), doctor.stdout.includes("--wheels")]).toEqual([0, true]);
});

test("after a stop, the verb waits for longer than the wheel check may brake", () => {
  expect(doctorVerb.stopTimeoutMs).toBeGreaterThan(BRAKING_TIMEOUT_MS);
});
