import { setTimeout as sleep } from "node:timers/promises";
import type { PlanarPose } from "@bogie/geometry";
import { CENTRED } from "@bogie/luci";
import { ServiceError } from "@bogie/service/errors";
import { clearanceAt } from "@bogie/sim/chair";
import { printableLine } from "@bogie/util/printable";
import { type ChairClient, STICK_PERIOD_MS } from "./chair-client.ts";

/** The slowest step takes under 5 s. */
const STEP_TIMEOUT_MS = 20_000;
const ROW_PERIOD_MS = 1000;
/** The chair must come at least this near to the wall, and then back away to twice this distance. */
const NEAR_WALL_METRES = 0.3;

const GAP_STEP_METRES = 0.01;

interface Step {
  readonly what: string;
  /** Forward, from -100 to 100. */
  readonly stick: number;
  isDone(now: { speed: number; gap: number; chair: ChairClient }): boolean;
}

const SCRIPT: readonly Step[] = [
  { what: "gathers speed", stick: 100, isDone: ({ speed }) => speed > 0.5 },
  {
    what: "slows down",
    stick: 100,
    isDone: ({ speed, chair }) => speed < 0.5 && chair.limits.front_fb < 0.5 && chair.limits.back_fb > 0,
  },
  {
    what: "stops short",
    stick: 100,
    isDone: ({ speed, gap, chair }) =>
      speed === 0 && gap < NEAR_WALL_METRES && chair.limits.front_fb === 0 && chair.limits.back_fb > 0,
  },
  { what: "backs away", stick: -100, isDone: ({ speed, gap }) => speed < 0 && gap > 2 * NEAR_WALL_METRES },
  { what: "comes to rest", stick: 0, isDone: ({ speed }) => speed === 0 },
];

/** How far the chair could go straight on, to the centimetre. */
function gapAhead({ x, y, theta }: PlanarPose): number {
  let gap = 0;
  const poseAfter = (metres: number): PlanarPose => ({
    x: x + metres * Math.cos(theta),
    y: y + metres * Math.sin(theta),
    theta,
  });
  while (clearanceAt(poseAfter(gap)) > 0) gap += GAP_STEP_METRES;
  return gap;
}

function tableRow(what: string, stick: number, { output, motion, pose }: ChairClient): string {
  const numbers = [stick, output.forward_back, motion?.speed.toFixed(2), gapAhead(pose).toFixed(2)];
  return what.padEnd(16) + numbers.map((number) => String(number).padStart(9)).join("");
}

async function play({ what, stick, isDone }: Step, chair: ChairClient, signal: AbortSignal): Promise<void> {
  const deadline = performance.now() + STEP_TIMEOUT_MS;
  let printAt = performance.now() + ROW_PERIOD_MS;
  for (;;) {
    // The scaling node arms only on a centred stick: at the start, and again after a stall of the computer.
    const isArmed = chair.status?.stop === null;
    chair.moveStick(isArmed ? { forward_back: stick, left_right: 0 } : CENTRED);
    await sleep(STICK_PERIOD_MS, undefined, { signal });
    if (chair.contacts > 0) throw new ServiceError("the chair ran into the wall.");
    if (isArmed && chair.motion && isDone({ speed: chair.motion.speed, gap: gapAhead(chair.pose), chair }))
      break;
    if (performance.now() > deadline) {
      const explanation = printableLine(chair.status?.explanation ?? "");
      throw new ServiceError(
        `the chair did not follow "${what}". ${explanation}\n${tableRow("Seen:", stick, chair)}`,
      );
    }
    if (performance.now() >= printAt) {
      printAt += ROW_PERIOD_MS;
      console.log(tableRow("", isArmed ? stick : 0, chair));
    }
  }
  console.log(tableRow(what, stick, chair));
}

/** Holds the stick full forward at a wall and then pulls it back. Throws at the first step that is not followed. */
export async function playScript(chair: ChairClient, signal: AbortSignal): Promise<void> {
  console.log(`\n${"the chair".padEnd(16)}    stick  allowed      m/s ahead, m`);
  for (const step of SCRIPT) await play(step, chair, signal);
  console.log("\nThe chair slowed, stopped short of the wall and backed away. It touched nothing.");
}
