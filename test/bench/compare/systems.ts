import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { ProbeClient, parseReadyLine } from "@bogie/sim/rover";
import { temporaryFolder } from "../../support/cleanup.ts";
import { joinGraph } from "../../support/context.ts";
import { REPOSITORY, startBogie } from "../../support/process.ts";
import { startRouter } from "../../support/router.ts";
import { waitFor } from "../../support/wait.ts";
import { usage, workerOf } from "../processes.js";
import { quantile } from "./messaging.ts";
import { bogieEnvironment, startPeer } from "./stacks.ts";

const CONTROL_PERIOD_MS = 100;
const GROWTH = { topics: 100, subscribers: 100, nodes: 20 };

/** The four services' share of a core while the simulated rover drives, and the jitter of control's commands. */
export async function measureRover(transport, { roverSeconds }) {
  const router = await startRouter();
  const env = { ...bogieEnvironment(transport, router), XDG_STATE_HOME: temporaryFolder() };
  const sim = startBogie(["run", "sim", "rover_sim"]);
  const addresses = parseReadyLine(await sim.waitForLine("ready"));
  const probe = new ProbeClient(connect(Number(new URL(addresses.probe).port), "127.0.0.1"));
  const run = (name, ...parameters) =>
    startBogie(["run", ...name.split(" "), "--ros-args", ...parameters.flatMap((text) => ["-p", text])], env);
  const services = {
    control: run("drive drive_control_node"),
    firmware: run("drive drive_firmware_node", `can:=${addresses.can}`),
    pantilt: run("drive pantilt_control_node", `port:=${addresses.pantilt}`),
    scaling: run("luci luci_scaling_node"),
  };
  const ros = await joinGraph(router);
  const node = ros.createNode("bench");
  const pads = node.createPublisher(GamePadInput, "gamepad_input_drive");
  let held = {};
  let stamps = [];
  node.createTimer(CONTROL_PERIOD_MS, () => pads.publish(held));
  node.createSubscription(
    Float32MultiArray,
    "drive_speed_input",
    (_, { sourceTimestamp }) => void stamps.push(sourceTimestamp),
  );
  await services.control.waitForLine(/Armed/i);
  await sleep(2000);
  held = { x_button: 1 };
  const isDriving = async () => (await probe.state()).wheels.every(({ rpm }) => Math.abs(rpm) > 399);
  await waitFor(isDriving, { intervalMs: 200, what: "the rover to drive" });
  await sleep(roverSeconds * 500);

  const processes = Object.entries({ ...services, "firmware worker": workerOf(services.firmware) });
  const before = processes.map(([, each]) => usage(each).cpuSeconds);
  stamps = [];
  await sleep(roverSeconds * 1000);
  const shares = processes.map(([name, each], index) => ({
    name,
    cores: (usage(each).cpuSeconds - before[index]) / roverSeconds,
    megabytes: usage(each).resident,
  }));
  const jitter = stamps
    .slice(1)
    .map((stamp, index) => Math.abs(Number(stamp - stamps[index]) / 1e6 - CONTROL_PERIOD_MS));
  if (!(await isDriving())) throw new Error(`the rover stopped:\n${services.control.output}`);
  probe.close();
  await Promise.all([ros.shutdown(), ...Object.values(services).map((each) => each.stop())]);
  await Promise.all([sim.stop(), router.stop()]);
  return {
    transport,
    shares,
    cores: shares.reduce((sum, { cores }) => sum + cores, 0),
    jitterP99Ms: quantile(jitter, 0.99),
  };
}

/** Compares each count in GROWTH with ten times that count, each in a fresh process with a fresh router. */
export async function measureGrowth(transport) {
  const rows = [];
  for (const [kind, count] of Object.entries(GROWTH)) {
    const times = [];
    for (const size of [count, 10 * count]) {
      const router = await startRouter();
      const command = [
        process.execPath,
        join(REPOSITORY, "test/bench/compare/growth.js"),
        kind,
        String(size),
      ];
      times.push((await startPeer({ command, env: bogieEnvironment(transport, router) }).next()).map(Number));
      await router.kill();
    }
    rows.push({
      transport,
      kind,
      count,
      createMs: times.map(([create]) => create),
      deliverMs: times.map(([, deliver]) => deliver),
    });
  }
  return rows;
}
