import {
  AIM_KEYS,
  AT_REST,
  limitSteering,
  MOTION_KEYS,
  type PadState,
  steeringStick,
  TANK_TURN_KEYS,
  TAP_KEYS,
} from "@bogie/gamepad";
import type { OperatorInput } from "../controls/operator-input.ts";

const STEERING_DEGREES_PER_MS = 0.06;
/** Limits one steering step, so that a stall of the page does not make the angle jump. */
const MAX_STEP_MS = 100;

/** If several motion keys are held, the first of these wins. As on a gamepad, pivoting outranks driving. */
const MOTION_PRIORITY = ["c", "z", "w", "s"];

const BUTTON_KEYS: Readonly<Record<string, Partial<PadState>>> = {
  ...AIM_KEYS,
  ...TAP_KEYS,
  h: { home_button: 1 },
};

export const ROVER_KEYS: readonly string[] = [
  ...Object.keys(MOTION_KEYS),
  ...Object.keys(BUTTON_KEYS),
  "a",
  "d",
  "x",
];

/** The motion key that applies, if any is held. In tank mode the steering keys count as the pivot keys. */
function motionKeyOf(held: readonly string[], isTank: boolean): string | undefined {
  const effective = isTank ? held.map((key) => TANK_TURN_KEYS[key] ?? key) : held;
  return MOTION_PRIORITY.find((key) => effective.includes(key));
}

/**
 * Turns the held keys into a gamepad's state, overriding the real gamepad's controls where they overlap.
 * A and D change a steering angle that persists, and X resets it. Times are monotonic milliseconds.
 */
export class KeyboardPad {
  #leftDegrees = 0;
  #steppedAt = 0;
  #wasSteering = false;

  next(
    input: Pick<OperatorInput, "isHeld" | "pad">,
    { isTank, isArmed }: { readonly isTank: boolean; readonly isArmed: boolean },
    now: number,
  ): PadState {
    const held = ROVER_KEYS.filter((key) => input.isHeld(key));
    const motionKey = motionKeyOf(held, isTank);
    const turn = Number(held.includes("a")) - Number(held.includes("d"));
    const isSteering = !isTank && (turn !== 0 || held.includes("x"));
    const elapsedMs = this.#wasSteering ? Math.min(now - this.#steppedAt, MAX_STEP_MS) : 0;
    this.#steppedAt = now;
    this.#wasSteering = isSteering;
    if (isSteering && isArmed) {
      const step = turn * elapsedMs * STEERING_DEGREES_PER_MS;
      this.#leftDegrees = turn === 0 ? 0 : limitSteering(this.#leftDegrees + step);
    }

    const state = { ...AT_REST, ...input.pad };
    if (!isTank && (isSteering || motionKey)) Object.assign(state, steeringStick(this.#leftDegrees));
    if (motionKey) Object.assign(state, MOTION_KEYS[motionKey]?.[isTank ? "tank" : "standard"]);
    for (const key of held) Object.assign(state, BUTTON_KEYS[key]);
    return state;
  }
}
