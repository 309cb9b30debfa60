// The probe port shows the ground truth and injects faults: each line of JSON is a request, and gets one line in reply.

import { WHEELS, type WheelName } from "./can-bus.ts";

export const LINKS = ["can", "pantilt"] as const;
export type LinkName = (typeof LINKS)[number];

export type ProbeRequest =
  | { readonly op: "state" }
  | { readonly op: "frames"; readonly since?: number }
  | { readonly op: "fault"; readonly wheel: WheelName; readonly bits: number; readonly lasting?: boolean }
  | { readonly op: "endFault"; readonly wheel: WheelName }
  | { readonly op: "unplug" | "plug" | "stall" | "resume"; readonly link: LinkName }
  | { readonly op: "gps"; readonly fix: boolean }
  | { readonly op: "garbage"; readonly link: LinkName; readonly text: string };

function oneOf<T>(field: string, value: unknown, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new Error(`"${field}" must be one of ${choices.join(", ")}`);
  return choice;
}

function integerInRange(field: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  throw new Error(`"${field}" must be an integer from ${min} to ${max}`);
}

/** Throws an error that names what is wrong with the line. */
export function parseProbeRequest(line: string): ProbeRequest {
  const fields: Record<string, unknown> = { ...JSON.parse(line.trim()) };
  const ops = [
    "state",
    "frames",
    "fault",
    "endFault",
    "unplug",
    "plug",
    "stall",
    "resume",
    "garbage",
    "gps",
  ] as const;
  const op = oneOf("op", fields.op, ops);
  switch (op) {
    case "state":
      return { op };
    case "frames":
      return { op, since: integerInRange("since", fields.since ?? 0, 0, Number.MAX_SAFE_INTEGER) };
    case "fault":
      return {
        op,
        wheel: oneOf("wheel", fields.wheel, WHEELS),
        bits: integerInRange("bits", fields.bits, 1, 0xffff),
        lasting: oneOf("lasting", fields.lasting ?? false, [true, false]),
      };
    case "endFault":
      return { op, wheel: oneOf("wheel", fields.wheel, WHEELS) };
    case "gps":
      return { op, fix: oneOf("fix", fields.fix, [true, false]) };
    case "garbage":
      if (typeof fields.text !== "string") throw new Error('"text" must be a string');
      return { op, link: oneOf("link", fields.link, LINKS), text: fields.text };
    default:
      return { op, link: oneOf("link", fields.link, LINKS) };
  }
}

/** Where a running simulator listens, each as `tcp://127.0.0.1:PORT`. */
export interface SimAddresses {
  readonly can: string;
  readonly pantilt: string;
  readonly probe: string;
}

/** The line that the simulator prints once it listens. */
export function formatReadyLine({ can, pantilt, probe }: SimAddresses): string {
  return `rover_sim ready: can=${can} pantilt=${pantilt} probe=${probe}`;
}

/** Finds that line in the simulator's output. */
export function parseReadyLine(output: string): SimAddresses | undefined {
  const [, can, pantilt, probe] = /rover_sim ready: can=(\S+) pantilt=(\S+) probe=(\S+)/.exec(output) ?? [];
  return can && pantilt && probe ? { can, pantilt, probe } : undefined;
}
