import { setTimeout as sleep } from "node:timers/promises";
import type { PlanarPose } from "@bogie/geometry";
import { CENTRED } from "@bogie/luci";
import { ServiceError } from "@bogie/service";
import { clearanceAt } from "@bogie/sim/chair";
import { printableLine } from "@bogie/util/printable";
import { type Seat, STICK_PERIOD_MS } from "./seat.ts";

/** The slowest step takes under 5 s. */
const STEP_TIMEOUT_MS = 20_000;
const ROW_PERIOD_MS = 1000;
/** The chair must come at least this near to the wall, and then back away by as much, m. */
const NEAR = 0.3;

interface Step {
  readonly what: string;
  readonly stick: number;
  isDone(now: { speed: number; gap: number; seat: Seat }): boolean;
}

const SCRIPT: readonly Step[] = [
  { what: "gathers speed", stick: 100, isDone: ({ speed }) => speed > 0.5 },
  {
    what: "slows down",
    stick: 100,
    isDone: ({ speed, seat }) => speed < 0.5 && seat.limits.front_fb < 0.5 && seat.limits.back_fb > 0,
  },
  {
    what: "stops short",
    stick: 100,
    isDone: ({ speed, gap, seat }) =>
      speed === 0 && gap < NEAR && seat.limits.front_fb === 0 && seat.limits.back_fb > 0,
  },
  { what: "backs away", stick: -100, isDone: ({ speed, gap }) => speed < 0 && gap > 2 * NEAR },
  { what: "comes to rest", stick: 0, isDone: ({ speed }) => speed === 0 },
];

/** How far the chair could go straight on, to the centimetre. */
function gapAhead({ x, y, theta }: PlanarPose): number {
  let gap = 0;
  while (clearanceAt({ x: x + gap * Math.cos(theta), y: y + gap * Math.sin(theta), theta }) > 0) gap += 0.01;
  return gap;
}

function row(what: string, stick: number, { output, motion, pose }: Seat): string {
  const numbers = [stick, output.forward_back, motion?.speed.toFixed(2), gapAhead(pose).toFixed(2)];
  return what.padEnd(16) + numbers.map((number) => String(number).padStart(9)).join("");
}

async function play({ what, stick, isDone }: Step, seat: Seat, signal: AbortSignal): Promise<void> {
  const deadline = performance.now() + STEP_TIMEOUT_MS;
  let printAt = performance.now() + ROW_PERIOD_MS;
  for (;;) {
    // The scaling node wants a centred stick at the start, and again after a stall of the computer.
    const isArmed = seat.status?.stop === null;
    seat.push(isArmed ? { forward_back: stick, left_right: 0 } : CENTRED);
    await sleep(STICK_PERIOD_MS, undefined, { signal });
    if (seat.contacts > 0) throw new ServiceError("the chair ran into the wall.");
    if (isArmed && seat.motion && isDone({ speed: seat.motion.speed, gap: gapAhead(seat.pose), seat })) break;
    if (performance.now() > deadline) {
      const explanation = printableLine(seat.status?.explanation ?? "");
      throw new ServiceError(
        `the chair did not follow "${what}". ${explanation}\n${row("Seen:", stick, seat)}`,
      );
    }
    if (performance.now() < printAt) continue;
    printAt += ROW_PERIOD_MS;
    console.log(row("", isArmed ? stick : 0, seat));
  }
  console.log(row(what, stick, seat));
}

/** Holds the stick full forward at a wall and then pulls it back. Throws at the first step that is not followed. */
export async function playScript(seat: Seat, signal: AbortSignal): Promise<void> {
  console.log(`\n${"the chair".padEnd(16)}    stick  allowed      m/s ahead, m`);
  for (const step of SCRIPT) await play(step, seat, signal);
  console.log("\nThe chair slowed, stopped short of the wall and backed away. It touched nothing.");
}
