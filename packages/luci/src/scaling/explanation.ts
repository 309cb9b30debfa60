import type { LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import type { GateStop } from "@bogie/safety";
import type { Stick } from "../scale.ts";
import { ZONE_NAMES } from "../zones.ts";
import { isCentred, type RemoteStop, type RiderStop } from "./gates.ts";
import type { LimitsStop } from "./limits-in-force.ts";

/** Long enough to bridge the gaps of `ros2 topic pub`, which sends once a second. */
const COMPLAINT_MS = 2000;

const CENTRE = "Centre the stick for half a second";
const RESUME = "A zero command resumes";

export const LIMITS_ADVICE: Readonly<Record<LimitsStop, string>> = {
  "no limits yet": "Nothing has come on luci/scaling, and without limits nothing is allowed",
  "stale limits": "luci/scaling has fallen silent or is late, and old limits allow nothing",
  "invalid limits": "luci/scaling holds a value that is not a finite number, which allows nothing",
};

export const RIDER_ADVICE: Readonly<Record<GateStop | RiderStop, string>> = {
  "no input yet": `Waiting for the rider on luci/joystick_position. ${CENTRE}`,
  "input timed out": `The rider's stick fell silent. ${CENTRE}`,
  "stale input": `The rider's stick arrives late. ${CENTRE}`,
  "invalid input": `The rider's stick reported an axis beyond ±100. ${CENTRE}`,
  "control handed back": `Control is back with the rider. ${CENTRE}`,
};

export const REMOTE_ADVICE: Readonly<Record<GateStop | RemoteStop, string>> = {
  "no input yet": "Waiting for a remote command",
  "no command yet": "Waiting for a remote command",
  "input timed out": `Remote commands fell silent. Send them faster than 10 Hz. ${RESUME}`,
  "stale input": `Remote commands arrive late. ${RESUME}`,
  "invalid input": `A remote command had an axis beyond ±100. ${RESUME}`,
  "rider took over": `The rider moved the stick, and took over. Set the source again. ${RESUME}`,
  "override button": `The override button removed the remote source. Set it again. ${RESUME}`,
};

/** Says so if the limits leave nothing of what was asked for. */
export function blockedAdvice(asked: Stick, given: LuciJoystickScaling): string | undefined {
  if (isCentred(asked, 0) || !isCentred(given, 0)) return undefined;
  return `The limits of the ${ZONE_NAMES[given.joystick_zone]} zone allow no motion that way`;
}

/** What was wrong with input that was not acted on. It is forgotten soon after such input ends. */
export class Complaints {
  count = 0;
  #text: string | undefined;
  #until = 0;

  add(text: string, now: number): void {
    this.count++;
    this.note(text, now);
  }

  /** As `add`, for a problem that is not one more message. */
  note(text: string, now: number): void {
    this.#text = text;
    this.#until = now + COMPLAINT_MS;
  }

  clear(): void {
    this.#text = undefined;
  }

  latest(now: number): string | undefined {
    return now < this.#until ? this.#text : undefined;
  }
}

export const sentences = (...parts: readonly (string | undefined)[]): string | null =>
  parts.filter(Boolean).join(". ") || null;
