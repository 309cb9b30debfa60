// The texts that tell a user why the chair does not move, and what to do about it.
import type { LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import type { GateStop } from "@bogie/safety";
import type { Stick } from "../scale.ts";
import { ZONE_NAMES } from "../zones.ts";
import type { LimitsStop } from "./effective-limits.ts";
import { isCentred, type RemoteStop, type RiderStop } from "./gates.ts";

/** Long enough to bridge the gaps of `ros2 topic pub`, which sends once a second. */
const PROBLEM_SHOWN_MS = 2000;

const HOW_TO_ARM = "Centre the stick for half a second";
const HOW_TO_RESUME = "A zero command resumes";

export const LIMITS_ADVICE: Readonly<Record<LimitsStop, string>> = {
  "no limits yet": "Nothing has come on luci/scaling, and without limits nothing is allowed",
  "stale limits": "luci/scaling has fallen silent or is late, and old limits allow nothing",
  "invalid limits": "luci/scaling holds a value that is not a finite number, which allows nothing",
};

export const RIDER_ADVICE: Readonly<Record<GateStop | RiderStop, string>> = {
  "no input yet": `Waiting for the rider on luci/joystick_position. ${HOW_TO_ARM}`,
  "input timed out": `The rider's stick fell silent. ${HOW_TO_ARM}`,
  "stale input": `The rider's stick arrives late. ${HOW_TO_ARM}`,
  "invalid input": `The rider's stick reported an axis beyond ±100. ${HOW_TO_ARM}`,
  "control handed back": `Control is back with the rider. ${HOW_TO_ARM}`,
};

export const REMOTE_ADVICE: Readonly<Record<GateStop | RemoteStop, string>> = {
  "no input yet": "Waiting for a remote command",
  "no command yet": "Waiting for a remote command",
  "input timed out": `Remote commands fell silent. Send them faster than 10 Hz. ${HOW_TO_RESUME}`,
  "stale input": `Remote commands arrive late. ${HOW_TO_RESUME}`,
  "invalid input": `A remote command had an axis beyond ±100. ${HOW_TO_RESUME}`,
  "rider took over": `The rider moved the stick, and took over. Set the source again. ${HOW_TO_RESUME}`,
  "override button": `The override button removed the remote source. Set it again. ${HOW_TO_RESUME}`,
};

/** An explanation if the stick asks for motion and the limits allow none of it. */
export function describeBlockedMotion(asked: Stick, given: LuciJoystickScaling): string | undefined {
  if (isCentred(asked, 0) || !isCentred(given, 0)) return undefined;
  return `The limits of the ${ZONE_NAMES[given.joystick_zone]} zone allow no motion that way`;
}

/** The latest problem with the input, for the status. It is shown until shortly after it last occurred. */
export class InputProblems {
  /** How many messages were not acted on. */
  ignoredCount = 0;
  #text: string | undefined;
  #until = 0;

  /** Reports why a message was not acted on, and counts that message. */
  reportIgnored(text: string, now: number): void {
    this.ignoredCount++;
    this.report(text, now);
  }

  /** Reports a problem without counting a message. */
  report(text: string, now: number): void {
    this.#text = text;
    this.#until = now + PROBLEM_SHOWN_MS;
  }

  clear(): void {
    this.#text = undefined;
  }

  latest(now: number): string | undefined {
    return now < this.#until ? this.#text : undefined;
  }
}

/** Joins the parts that are present. Null if there are none. */
export function joinSentences(...parts: readonly (string | undefined)[]): string | null {
  const present = parts.filter(Boolean);
  return present.length > 0 ? present.join(". ") : null;
}
