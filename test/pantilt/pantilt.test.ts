import { connect } from "node:net";
import { init } from "@bogie/core";
import { DiagnosticArray } from "@bogie/msgs/diagnostic_msgs";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { JointState, NavSatFix } from "@bogie/msgs/sensor_msgs";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { beforeAll, expect, test } from "vitest";
import { cleanUpLater, startBogie, startRouter, type TestRouter, waitFor } from "../support/index.ts";

let router: TestRouter;
beforeAll(async () => {
  router = await startRouter();
});

const startService = (...parameters) =>
  startBogie(
    ["run", "drive", "pantilt_control_node", "--ros-args", ...parameters.flatMap((text) => ["-p", text])],
    {
      BOGIE_ROUTER: router.url,
    },
  );

async function startRig(parameters = [], simFlags = []) {
  const addresses = parseReadyLine(
    await startBogie(["run", "sim", "rover_sim", ...simFlags]).waitForLine("ready"),
  );
  const probe = new ProbeClient(connect(Number(new URL(addresses.probe).port), "127.0.0.1"));
  const service = startService(`port:=${addresses.pantilt}`, ...parameters);
  const ros = await init({ router: router.url, args: [] });
  cleanUpLater(() => ros.shutdown());
  const node = ros.createNode("operator");
  const gps = [];
  const imu = [];
  node.createSubscription(Float32MultiArray, "roverGPSData", ({ data }) => gps.push([...data]));
  node.createSubscription(Float32MultiArray, "roverIMUData", ({ data }) => imu.push([...data]));
  const pad = node.createPublisher(GamePadInput, "gamepad_input_drive");
  await waitFor(
    () => gps.length > 0 && ros.graph.getEndpoints({ name: "/gamepad_input_drive" }).length === 2,
  );
  const servos = async () => (await probe.state()).pantilt;
  /** For showing that nothing happens. */
  const letTimePass = async (ms) => {
    const { timeMs } = await probe.state();
    await waitFor(async () => (await probe.state()).timeMs > timeMs + ms);
  };
  const listen = (type, topic) => {
    const messages = [];
    node.createSubscription(type, topic, (message) => messages.push(message));
    return messages;
  };
  return { listen, ros, probe, service, gps, imu, pad, servos, letTimePass };
}

test("the D-pad moves the mount, silence does not, and the board's readings are published", async () => {
  const { ros, service, gps, imu, pad, servos, letTimePass } = await startRig();
  expect(ros.graph.getNodeNames()).toContain("/pantilt_node");
  expect(gps[0]).toEqual([9, 51.4536, -112.716].map(Math.fround));
  expect(imu[0]).toEqual([0, 0, 1, 0, 0, 0]);

  // A single message moves the mount for one period of a 10 Hz pad: 5°, which the pan's gearing doubles.
  pad.publish({ d_pad_x: 1, d_pad_y: -1 });
  await waitFor(async () => (await servos()).tilt === 85);
  await letTimePass(400);
  expect(await servos()).toMatchObject({ pan: 100, tilt: 85 });

  // At this rate, each message moves the mount by less than the board's smallest step.
  await waitFor(
    async () => {
      pad.publish({ d_pad_y: 1 });
      return (await servos()).tilt > 110;
    },
    { intervalMs: 2 },
  );
  expect((await service.stop()).code).toBe(0);
});

test("parameters swap and invert the axes", async () => {
  const { pad, servos } = await startRig([
    "swap_axes:=true",
    "invert_tilt:=true",
    "speed:=100",
    "protocol:=2025",
  ]);
  pad.publish({ d_pad_x: 1 });
  await waitFor(async () => (await servos()).tilt === 80);
  expect((await servos()).pan).toBe(90);
});

test("bad lines are counted, and an unplugged board gives silence and no late moves", async () => {
  const { ros, probe, service, gps, pad, servos, letTimePass } = await startRig();
  await probe.inject({ op: "garbage", link: "pantilt", text: "9,51.4x,-112.7,0,0,1,0,0,0\r\n" });
  await service.waitForLine("bad line from the board (1 so far)");

  await probe.inject({ op: "unplug", link: "pantilt" });
  await service.waitForLine("No pan-tilt board");
  await letTimePass(200);
  await ros.flush();
  const heard = gps.length;
  pad.publish({ d_pad_x: 1 });
  await letTimePass(1000);
  expect(gps).toHaveLength(heard);

  await probe.inject({ op: "plug", link: "pantilt" });
  await waitFor(() => gps.length > heard + 1);
  expect(await servos()).toEqual({ pan: 90, tilt: 90, commands: 0 });
  expect(new Set(gps.map(String)).size).toBe(1);
});

const degrees = (joints) =>
  [...(joints.at(-1)?.position ?? [])].map((angle) => Math.round((angle * 180) / Math.PI)).join();
const report = (diagnostics, name) =>
  diagnostics.at(-1)?.status.find((status) => status.name === `pantilt_node: ${name}`);
const NO_FIX = { status: { status: -1 }, latitude: NaN, longitude: NaN, altitude: NaN };

test.each([
  ["2025", { pan: 100, tilt: 85 }, 3],
  ["2026", { pan: 285, tilt: 185 }, 4],
])("the %s board is recognised, and gives the standard topics", async (year, moved, gpsFields) => {
  const { listen, probe, gps, pad, servos } = await startRig([], ["--pantilt-firmware", year]);
  const fixes = listen(NavSatFix, "gps/fix");
  const joints = listen(JointState, "joint_states");
  const diagnostics = listen(DiagnosticArray, "/diagnostics");
  expect(gps[0]).toHaveLength(gpsFields);

  await waitFor(() => degrees(joints) === "0,0");
  pad.publish({ d_pad_x: 1, d_pad_y: -1 });
  await waitFor(() => degrees(joints) === "5,-5");
  expect(joints[0].name).toEqual(["pan_joint", "tilt_joint"]);
  expect(await servos()).toMatchObject(moved);

  const located = () => fixes.filter(({ status }) => status.status === 0);
  await waitFor(() => located().length >= 2 && report(diagnostics, "Board")?.level === 0);
  const [first, second] = located();
  expect(first).toMatchObject({
    latitude: 51.4536,
    longitude: -112.716,
    altitude: NaN,
    position_covariance_type: 0,
  });
  // Only the 2026 board tells a new solution from a repeat.
  expect(second.header.stamp.nanosec === first.header.stamp.nanosec).toBe(year === "2025");
  expect(report(diagnostics, "Board").values).toContainEqual({ key: "protocol", value: year });

  await probe.inject({ op: "gps", fix: false });
  await waitFor(() => fixes.at(-1).status.status !== 0 && report(diagnostics, "GPS").level === 1);
  expect(fixes.at(-1)).toMatchObject(NO_FIX);

  await probe.inject({ op: "unplug", link: "pantilt" });
  await waitFor(() => report(diagnostics, "Board").message.startsWith("No board"));
  expect(report(diagnostics, "Board").level).toBe(2);
});

test.each([
  [["port:=/no/such/device", "protocol:=2024"], /protocol must be one of auto, 2025, 2026/],
  [[], /-p port:=/],
  [["port:=ttyACM0"], /not a device address/],
  [["port:=/no/such/device", "speed:=0"], /speed/],
])("%j is refused with the reason", async (parameters, reason) => {
  const service = startService(...parameters);
  expect(await service.exitCode()).toBeGreaterThan(0);
  expect(service.stderr).toMatch(reason);
});
