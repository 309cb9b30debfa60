import { setTimeout as sleep } from "node:timers/promises";
import { clamp, type PlanarPose, relativePose } from "@bogie/geometry";
import { ServiceError } from "@bogie/service";
import type { Dashboard, Sighting } from "./dashboard.ts";

const SIDE = 1;
const TOLERANCE = 0.1;
/** Of simulated time, and of real time without any. */
const PATIENCE_SECONDS = 30;

/** Each with the heading that leaves it. */
const CORNERS: readonly PlanarPose[] = [
  { x: SIDE, y: 0, theta: Math.PI / 2 },
  { x: SIDE, y: SIDE, theta: Math.PI },
  { x: 0, y: SIDE, theta: -Math.PI / 2 },
  { x: 0, y: 0, theta: 0 },
];

/** Undefined once it is there. */
type Steering = (pose: Sighting) => readonly [speed: number, turn: number] | undefined;

const goTo =
  (corner: PlanarPose): Steering =>
  (pose) => {
    const { x, y } = relativePose(pose, corner);
    return x < 0.02 ? undefined : [clamp(x, 0.05, 0.35), clamp(2 * Math.atan2(y, x + 0.2), -1, 1)];
  };

const face =
  (corner: PlanarPose): Steering =>
  (pose) => {
    const { theta } = relativePose(pose, corner);
    return Math.abs(theta) < 0.1 ? undefined : [0, clamp(1.2 * theta, -1, 1)];
  };

async function until(
  dashboard: Dashboard,
  what: string,
  isDone: () => boolean,
  signal: AbortSignal,
): Promise<void> {
  const seconds = (): number => dashboard.poses.truth?.seconds ?? 0;
  const began = { simulated: seconds(), real: performance.now() };
  while (!isDone()) {
    await sleep(5, undefined, { signal });
    if (dashboard.contacts > 0) throw new ServiceError("the robot ran into a wall.");
    const waited = [seconds() - began.simulated, (performance.now() - began.real) / 1000];
    // The nodes start in real time, however fast the simulation runs.
    if (Math.min(...waited) > PATIENCE_SECONDS || Math.max(...waited) > 20 * PATIENCE_SECONDS)
      throw new ServiceError(`the robot did not ${what}.`);
  }
}

async function steer(
  dashboard: Dashboard,
  what: string,
  steering: Steering,
  signal: AbortSignal,
): Promise<void> {
  let isThere = false;
  dashboard.onFiltered = (pose) => {
    const command = isThere ? undefined : steering(pose);
    isThere = command === undefined;
    dashboard.twists.publish({ linear: { x: command?.[0] }, angular: { z: command?.[1] } });
  };
  await until(dashboard, what, () => isThere, signal);
}

/** Drives a square by the filtered pose, and throws unless that ends near the truth. */
export async function playScript(dashboard: Dashboard, signal: AbortSignal): Promise<void> {
  const { poses } = dashboard;
  await until(
    dashboard,
    "give a scan and its poses",
    () => Object.keys(poses).length === 3 && !!dashboard.nearest,
    signal,
  );
  const began = { simulated: poses.truth?.seconds ?? 0, real: performance.now() };
  const cells = (...values: (number | undefined)[]): string =>
    values.map((value) => value?.toFixed(3).padStart(10)).join("");
  console.log("\ncorner    true x    true y  filtered    wheels  (the last two: m from the truth)");
  for (const [index, corner] of CORNERS.entries()) {
    await steer(dashboard, `reach corner ${index + 1}`, goTo(corner), signal);
    await steer(dashboard, `turn at corner ${index + 1}`, face(corner), signal);
    console.log(
      `     ${index + 1}${cells(poses.truth?.x, poses.truth?.y, dashboard.errorOf("filtered"), dashboard.errorOf("wheels"))}`,
    );
  }
  await until(dashboard, "come to rest", () => poses.truth?.speed === 0 && poses.truth.turn === 0, signal);
  const simulated = (poses.truth?.seconds ?? 0) - began.simulated;
  const pace = (1000 * simulated) / (performance.now() - began.real);
  const error = dashboard.errorOf("filtered");
  const verdict = `the filtered pose is ${error.toFixed(3)} m from the truth`;
  if (!(error <= TOLERANCE)) throw new ServiceError(`${verdict}, and may be ${TOLERANCE} m.`);
  console.log(
    `\nAfter a square of ${simulated.toFixed(0)} s at ${pace.toFixed(1)} times real time, ${verdict}.`,
  );
}
