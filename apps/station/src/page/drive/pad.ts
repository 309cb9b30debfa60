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
import type { Hands } from "../controls/hands.ts";

const STEERING_DEGREES_PER_MS = 0.06;
/** Time in which no input was asked for does not steer. */
const LONGEST_STEP_MS = 100;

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

/** Lays the held keys over the gamepad. Times are monotonic milliseconds. */
export class KeyedPad {
  #leftDegrees = 0;
  #steppedAt = 0;
  #wasSteering = false;

  next(
    hands: Pick<Hands, "isHeld" | "pad">,
    { isTank, isArmed }: { readonly isTank: boolean; readonly isArmed: boolean },
    now: number,
  ): PadState {
    const held = ROVER_KEYS.filter((key) => hands.isHeld(key));
    // Stopping to turn comes before going on, as on the pad.
    const motion = ["c", "z", "w", "s"].find((key) =>
      held.some((each) => ((isTank && TANK_TURN_KEYS[each]) || each) === key),
    );
    const turn = Number(held.includes("a")) - Number(held.includes("d"));
    const isSteering = !isTank && (turn !== 0 || held.includes("x"));
    const elapsedMs = this.#wasSteering ? Math.min(now - this.#steppedAt, LONGEST_STEP_MS) : 0;
    [this.#steppedAt, this.#wasSteering] = [now, isSteering];
    if (isSteering && isArmed)
      this.#leftDegrees =
        turn === 0 ? 0 : limitSteering(this.#leftDegrees + turn * elapsedMs * STEERING_DEGREES_PER_MS);
    return Object.assign(
      { ...AT_REST, ...hands.pad },
      !isTank && (isSteering || motion) && steeringStick(this.#leftDegrees),
      motion && MOTION_KEYS[motion]?.[isTank ? "tank" : "standard"],
      ...held.map((key) => BUTTON_KEYS[key]),
    );
  }
}
