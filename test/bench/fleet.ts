// Measures what each extra rover costs a base station's router. A rover is a router, control, firmware and simulator.
// Usage: node test/support/run-main.js test/bench/fleet.ts [--control-only] [COUNT…]
// With --control-only a rover is a router and control, so that more fit on a small computer.
import { readFileSync } from "node:fs";
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Float32MultiArray } from "@bogie/msgs/std_msgs";
import { createOperator } from "@bogie/operator";
import { descendantsOf, freePort, joinGraph, waitFor } from "../support/index.ts";
import { makeTeam, startLinkedRouter, startSimulatedRover } from "../support/linked.ts";

const MEASURE_MS = 10_000;
const STARTED_AT_ONCE = 6;
/** The longest period that keeps a rover armed, so that twenty rovers fit on a small computer. */
const INPUT_PERIOD_MS = 100;

/** The CPU time and memory of the Zenoh process that a `bogie router` started. */
function usageOf({ process: { pid } }) {
  const read = (id, file) => readFileSync(`/proc/${id}/${file}`, "utf8");
  const zenoh = descendantsOf(pid).find((id) => read(id, "cmdline").includes("--ws-port="));
  const [user, system] = read(zenoh, "stat").split(") ")[1].split(" ").slice(11).map(Number);
  return {
    cpuMs: 10 * (user + system),
    megabytes: Number(/VmRSS:\s*(\d+)/.exec(read(zenoh, "status"))[1]) / 1024,
  };
}

export async function main(args) {
  const withFirmware = !args.includes("--control-only");
  const given = args.filter((word) => word !== "--control-only").map(Number);
  const counts = given.length > 0 ? given : [2, 20];
  const team = await makeTeam();
  const address = `127.0.0.1:${await freePort()}`;
  const base = await startLinkedRouter(["--keys", await team.add("operator"), "--listen", address]);
  const ros = await joinGraph(base);
  const fleet = [];
  let commands = 0;
  console.log(`0 rovers: the base's router has ${usageOf(base).megabytes.toFixed(1)} MB`);

  async function addRover(name) {
    const router = await startLinkedRouter(["--keys", await team.add("rover", name), "--connect", address]);
    const remap = ["-r", `__ns:=/${name}`];
    if (withFirmware) await startSimulatedRover(router, remap);
    else router.bogie(["run", "drive", "drive_control_node", "--ros-args", ...remap]);
    const node = ros.createNode("pad", { namespace: `/${name}` });
    const operator = createOperator(node);
    node.createSubscription(Float32MultiArray, "drive_speed_input", () => commands++);
    await waitFor(() => operator.status.control && (operator.status.firmware || !withFirmware), {
      timeoutMs: 120_000,
    });
    fleet.push({ router, node, operator });
  }

  for (const count of counts) {
    while (fleet.length < count) {
      const length = Math.min(STARTED_AT_ONCE, count - fleet.length);
      await Promise.all(Array.from({ length }, (_, index) => addRover(`rover${fleet.length + index + 1}`)));
    }
    const timers = fleet.map(({ node, operator }) =>
      node.createWallTimer(INPUT_PERIOD_MS, () => operator.send({})),
    );
    await sleep(3000);
    const routers = [base, fleet[0].router];
    const before = routers.map(usageOf);
    const commandsBefore = commands;
    const startedAt = performance.now();
    await sleep(MEASURE_MS);
    const after = routers.map(usageOf);
    const elapsedMs = performance.now() - startedAt;
    const [ofBase, ofRover] = after.map(
      ({ cpuMs, megabytes }, index) =>
        `${((100 * (cpuMs - before[index].cpuMs)) / elapsedMs).toFixed(1)}% of a core and ${megabytes.toFixed(1)} MB`,
    );
    const armed = fleet.filter(({ operator }) => operator.status.armed).length;
    console.log(
      `${count} rovers, ${armed} armed: the base's router has ${ofBase}, one rover's ${ofRover}; ${ros.graph.getEndpoints().length} endpoints;`,
      `${((1000 * (commands - commandsBefore)) / elapsedMs).toFixed(0)} wheel commands a second; load average ${loadavg()[0].toFixed(1)}`,
    );
    for (const timer of timers) timer.destroy();
  }
  return 0;
}
