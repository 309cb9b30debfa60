// The questions that the wheel check asks its user.
import {
  CHECK_RPM,
  CHECK_TURN_MS,
  DRIVE_ORDER,
  faultNames,
  MAX_NUDGE,
  STEERING_ORDER,
  type Wheel,
} from "@bogie/rover";
import { ServiceError } from "@bogie/service/errors";
import type { Answers } from "./answers.ts";
import type { Bench } from "./bench.ts";
import { pause } from "./waiting.ts";

const NAMES: Readonly<Record<Wheel, string>> = {
  RF: "right front",
  LF: "left front",
  LB: "left back",
  RB: "right back",
};
const DIRECTIONS = ["forward", "backward", "repeat", "none"] as const;
type Direction = (typeof DIRECTIONS)[number];
/** Two steering periods, so that the last nudge is on the bus before the next question or the end. */
const STEERING_MS = 400;

export async function confirm(answers: Answers, signal: AbortSignal): Promise<void> {
  console.log(`This turns each wheel in turn at ${CHECK_RPM} motor rpm for ${CHECK_TURN_MS / 1000} s, then steers all four.
The rover must be on blocks, with every wheel off the ground and clear of hands and cables.
Keep the kill switch in reach. Ctrl-C stops at any time, and so does the answer q.`);
  const isConfirmed = await answers.ask("Type yes if it is on blocks:", (answer) => answer === "yes", signal);
  if (!isConfirmed) throw new ServiceError("the answer was not yes");
}

/** Takes the whole word or its first letter. */
function readDirection(answer: string): Direction | undefined {
  if (answer === "no") return "none";
  return DIRECTIONS.find((word) => answer === word || answer === word[0]);
}

/** Turns the wheel, as often as the user asks, and gives the way that it went. */
async function askDirection(
  bench: Bench,
  wheel: Wheel,
  answers: Answers,
  signal: AbortSignal,
): Promise<Exclude<Direction, "repeat">> {
  while (true) {
    answers.abortIfInputEnded();
    console.log(`\nTurning the ${NAMES[wheel]} wheel (${wheel})`);
    await bench.turn(wheel, signal);
    const faults = bench.check.faults(wheel);
    if (bench.check.cutShort) console.log(`The turn was cut short: ${bench.check.cutShort}.`);
    if (faults === undefined) console.log("Its motor controller does not answer.");
    else if (faults) console.log(`Its motor controller reports: ${faultNames(faults).join(", ")}.`);
    if (bench.check.killSwitch)
      console.log("A motor is out of reach. If a wheel still turns, use the kill switch.");
    const direction = await answers.ask(
      `Which way would ${wheel} have driven the rover? f forward, b backward, r repeat, n it did not move:`,
      readDirection,
      signal,
    );
    if (direction !== "repeat") return direction;
  }
}

/** Throws, after trying all four, if a wheel did not move: its sign would be a guess. */
export async function findSigns(bench: Bench, answers: Answers, signal: AbortSignal): Promise<void> {
  const unmoved: Wheel[] = [];
  for (const wheel of DRIVE_ORDER) {
    const direction = await askDirection(bench, wheel, answers, signal);
    if (direction === "backward") bench.check.reverse(wheel);
    if (direction === "none") unmoved.push(wheel);
  }
  if (unmoved.length > 0)
    throw new ServiceError(
      `${unmoved.join(", ")} did not move. Check the power, the CAN wiring and the node numbers`,
    );
}

function readNudge(answer: string): number | "ok" | undefined {
  if (answer === "ok") return answer;
  return /^[+-]?\d+$/.test(answer) && Math.abs(Number(answer)) <= MAX_NUDGE ? Number(answer) : undefined;
}

export async function findOffsets({ check }: Bench, answers: Answers, signal: AbortSignal): Promise<void> {
  answers.abortIfInputEnded();
  console.log("\nSteering all four wheels to straight ahead");
  signal.throwIfAborted();
  check.startSteering();
  for (const wheel of STEERING_ORDER) {
    while (true) {
      const nudge = await answers.ask(
        `Is the ${NAMES[wheel]} wheel (${wheel}) straight at offset ${check.offset(wheel)}°? ok, or degrees to add, from -${MAX_NUDGE} to ${MAX_NUDGE}:`,
        readNudge,
        signal,
      );
      if (nudge === "ok") break;
      if (!check.nudge(wheel, nudge)) console.log("That is the end of its travel.");
      await pause(STEERING_MS, signal);
    }
  }
}
