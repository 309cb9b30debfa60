// Prints the time from pressing or releasing a button (an edge) to the first CAN frame that reflects it.
// Usage: node test/support/run-main.js test/bench/latency.ts [EDGES]
import { setTimeout as sleep } from "node:timers/promises";
import { startCanary } from "../faults/canary.ts";
import { now } from "../faults/clock.ts";
import { driveOff, GEAR_RPM, isArmed } from "../faults/drive.ts";
import { framesSince, isSpeeds } from "../faults/judge.ts";
import { startRig } from "../faults/rig.ts";
import { percentile } from "../faults/statistics.ts";
import { waitFor } from "../support/wait.ts";

const DRIVE = { via: "operator", gear: 1, button: "x_button" };
/** The periods of the operator, control and the bus all divide this, so a random wait up to it covers every phase. */
const PHASE_MS = 100;

/** The left front wheel's speed in a CAN frame. For that wheel, forward is positive. */
const rpmOf = ({ data }) => Buffer.from(data, "hex").readInt16LE(2);

/** Times one edge, starting from steady wheels. Returns undefined if the rover made an unwanted stop. */
async function measure(rig, press) {
  const [before, after] = press ? [0, GEAR_RPM[0]] : [GEAR_RPM[0], 0];
  const { frameCount } = await rig.probe.state();
  await sleep(Math.random() * PHASE_MS);
  const edgeAt = await rig.hold(press ? { x_button: 1 } : {});
  await sleep(300);
  await waitFor(async () => !isArmed(rig) || (await rig.wheels())[1] === after, { intervalMs: 20 });
  if (!isArmed(rig)) return undefined;
  const frames = (await framesSince(rig, frameCount)).filter(isSpeeds);
  return frames.find((frame) => frame.at > edgeAt && rpmOf(frame) !== before).at - edgeAt;
}

export async function main([edges = "300"]) {
  if (!/^[1-9]\d+$/.test(edges)) throw new Error(`EDGES must be 10 or more, not ${JSON.stringify(edges)}`);
  const canary = startCanary();
  const rig = await startRig();
  await driveOff(rig, DRIVE);
  const startedAt = now();
  const times = { press: [], release: [] };
  let stops = 0;
  while (times.press.length + times.release.length < Number(edges)) {
    const press = !rig.held.x_button;
    const ms = await measure(rig, press);
    if (ms === undefined) stops += 1 + (await driveOff(rig, DRIVE));
    else times[press ? "press" : "release"].push(ms);
  }
  for (const [name, values] of Object.entries({ ...times, both: [...times.press, ...times.release] })) {
    const [median, p99, worst] = [0.5, 0.99, 1].map((share) => percentile(values, share).toFixed(1));
    console.log(`${name}: ${values.length} edges, median ${median} ms, p99 ${p99} ms, worst ${worst} ms`);
  }
  const stallMs = canary.stalledMs(startedAt, now());
  console.log(`Unwanted stops: ${stops}. The machine stalled for ${stallMs} ms`);
  await rig.close();
  return 0;
}
