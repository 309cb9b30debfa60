import { setTimeout as sleep } from "node:timers/promises";
import { clamp, type PlanarPose, relativePose } from "@bogie/geometry";
import { ServiceError } from "@bogie/service/errors";
import { POSE_SOURCES, type PoseSample, type RobotClient } from "./robot-client.ts";

const SIDE_METRES = 1;
const MAX_ERROR_METRES = 0.1;
/** A step fails when both clocks, the simulated and the real, have passed this. */
const TIMEOUT_SECONDS = 30;
/** It also fails when either clock has passed this, as the other may stand still. */
const HARD_TIMEOUT_SECONDS = 600;
const POLL_MS = 5;

const ARRIVAL_METRES = 0.02;
const ARRIVAL_RADIANS = 0.1;
/** In m/s. */
const MIN_SPEED = 0.05;
const MAX_SPEED = 0.35;
/** In rad/s. */
const MAX_TURN_RATE = 1;
/** Turn rate for each radian of error, while driving and while turning on the spot. */
const STEERING_GAIN = 2;
const TURNING_GAIN = 1.2;
/** Aiming this far beyond the corner keeps the robot from swerving as it arrives. */
const LOOKAHEAD_METRES = 0.2;

/** The corners of the square, each with the heading towards the next. */
const CORNERS: readonly PlanarPose[] = [
  { x: SIDE_METRES, y: 0, theta: Math.PI / 2 },
  { x: SIDE_METRES, y: SIDE_METRES, theta: Math.PI },
  { x: 0, y: SIDE_METRES, theta: -Math.PI / 2 },
  { x: 0, y: 0, theta: 0 },
];

/** Returns the next velocity command, or undefined once the goal is reached. */
type Controller = (pose: PoseSample) => { readonly speed: number; readonly turnRate: number } | undefined;

const goTo =
  (corner: PlanarPose): Controller =>
  (pose) => {
    const { x, y } = relativePose(pose, corner);
    if (x < ARRIVAL_METRES) return undefined;
    const bearing = Math.atan2(y, x + LOOKAHEAD_METRES);
    return {
      speed: clamp(x, MIN_SPEED, MAX_SPEED),
      turnRate: clamp(STEERING_GAIN * bearing, -MAX_TURN_RATE, MAX_TURN_RATE),
    };
  };

const face =
  (corner: PlanarPose): Controller =>
  (pose) => {
    const { theta } = relativePose(pose, corner);
    if (Math.abs(theta) < ARRIVAL_RADIANS) return undefined;
    return { speed: 0, turnRate: clamp(TURNING_GAIN * theta, -MAX_TURN_RATE, MAX_TURN_RATE) };
  };

async function waitUntil(
  robot: RobotClient,
  what: string,
  isDone: () => boolean,
  signal: AbortSignal,
): Promise<void> {
  const seconds = (): number => robot.poses.truth?.seconds ?? 0;
  const start = { simulated: seconds(), real: performance.now() };
  while (!isDone()) {
    await sleep(POLL_MS, undefined, { signal });
    if (robot.contacts > 0) throw new ServiceError("the robot ran into a wall.");
    const waited = [seconds() - start.simulated, (performance.now() - start.real) / 1000];
    // Simulated time alone is no measure, because the nodes start in real time however fast the simulation runs.
    if (Math.min(...waited) > TIMEOUT_SECONDS || Math.max(...waited) > HARD_TIMEOUT_SECONDS)
      throw new ServiceError(`the robot did not ${what}.`);
  }
}

/** Sends a command for each filtered pose, until `controller` has reached its goal. */
async function steer(
  robot: RobotClient,
  what: string,
  controller: Controller,
  signal: AbortSignal,
): Promise<void> {
  let hasArrived = false;
  robot.onFiltered = (pose) => {
    const command = hasArrived ? undefined : controller(pose);
    hasArrived = command === undefined;
    robot.commands.publish({ linear: { x: command?.speed ?? 0 }, angular: { z: command?.turnRate ?? 0 } });
  };
  await waitUntil(robot, what, () => hasArrived, signal);
}

/** Drives a square by the filtered pose, and throws unless that ends near the truth. */
export async function playScript(robot: RobotClient, signal: AbortSignal): Promise<void> {
  const { poses } = robot;
  await waitUntil(
    robot,
    "give a scan and its poses",
    () => Object.keys(poses).length === POSE_SOURCES.length && Boolean(robot.nearestRange),
    signal,
  );
  const start = { simulated: poses.truth?.seconds ?? 0, real: performance.now() };
  const cells = (...values: (number | undefined)[]): string =>
    values.map((value) => value?.toFixed(3).padStart(10)).join("");
  console.log("\ncorner    true x    true y  filtered    wheels  (the last two: m from the truth)");
  for (const [index, corner] of CORNERS.entries()) {
    await steer(robot, `reach corner ${index + 1}`, goTo(corner), signal);
    await steer(robot, `turn at corner ${index + 1}`, face(corner), signal);
    const row = cells(poses.truth?.x, poses.truth?.y, robot.errorOf("filtered"), robot.errorOf("wheels"));
    console.log(`     ${index + 1}${row}`);
  }
  await waitUntil(robot, "come to rest", () => poses.truth?.speed === 0 && poses.truth.turn === 0, signal);
  const simulated = (poses.truth?.seconds ?? 0) - start.simulated;
  const realTimeFactor = (1000 * simulated) / (performance.now() - start.real);
  const error = robot.errorOf("filtered");
  const result = `the filtered pose is ${error.toFixed(3)} m from the truth`;
  // Written this way round so that NaN fails too.
  if (!(error <= MAX_ERROR_METRES)) throw new ServiceError(`${result}, and may be ${MAX_ERROR_METRES} m.`);
  console.log(
    `\nAfter a square of ${simulated.toFixed(0)} s at ${realTimeFactor.toFixed(1)} times real time, ${result}.`,
  );
}
