// The text of `bogie status`.
import type { MotorStatus, RoverStatus } from "@bogie/operator";
import { printableLine } from "@bogie/util/printable";

const KILL_SWITCH = "THE WHEELS MAY BE TURNING: USE THE KILL SWITCH";

const MOTOR_COUNT = 4;
// The widths of the screen's columns.
const LABEL_WIDTH = 11;
const STATE_WIDTH = 12;
const RPM_WIDTH = 19;
const CURRENT_WIDTH = 8;

const formatDuration = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(0)} s`);

function headline({ reason, detail, emergencyStop, control, firmware }: RoverStatus): string {
  if (reason === null) return "armed";
  // Only a fresh status from one of the services shows that the rover has stopped.
  const isKnown = [control, firmware].some((service) => service?.stop && !service.old);
  const text = `${isKnown ? "stopped" : "unknown"}: ${reason}${detail ? ` (${detail})` : ""}`;
  if (!control || control.old) return text;
  if (emergencyStop) return `${text}. Start at neutral, or bogie stop --reset, releases it`;
  return control.stop && !control.blocked ? `${text}. Half a second of neutral input arms it` : text;
}

function motorRow({ wheel, state, referenceRpm, amperes, faults }: MotorStatus): Row {
  const rpm = `${referenceRpm?.toFixed(0) ?? "?"} rpm reference`.padStart(RPM_WIDTH);
  const current = `${amperes?.toFixed(1) ?? "?"} A`.padStart(CURRENT_WIDTH);
  return [wheel, `${state.padEnd(STATE_WIDTH)}${rpm}${current}  ${faults.join(", ")}`.trimEnd()];
}

export type Row = readonly [label: string, text: string];

function controlRows({ control }: RoverStatus): Row[] {
  if (!control) return [["control", "not heard"]];
  if (control.old) return [["control", `OLD: last heard ${formatDuration(control.ageMs)} ago`]];
  const { driver, gear, mode, autonomous, linkAgeMs, roundTripMs, lastStop } = control;
  const link = linkAgeMs === null ? "no input yet" : `input ${formatDuration(linkAgeMs)} old`;
  return [
    ["driver", driver ?? "none"],
    ["gear", String(gear)],
    ["mode", autonomous ? "autonomous (cmd_vel)" : mode],
    ["link", roundTripMs === null ? link : `${link}, round trip ${formatDuration(roundTripMs)}`],
    ["last stop", lastStop ?? "none"],
  ];
}

function firmwareRows({ firmware }: RoverStatus): Row[] {
  if (!firmware) return [["firmware", "not heard"]];
  if (firmware.old) return [["firmware", `OLD: last heard ${formatDuration(firmware.ageMs)} ago`]];
  const faults = firmware.motors.flatMap(({ wheel, faults }) => faults.map((name) => `${wheel} ${name}`));
  const rows: Row[] = [["faults", faults.join(", ") || "none"]];
  return firmware.latchProblem ? [...rows, ["latch", firmware.latchProblem]] : rows;
}

function rowsOf(status: RoverStatus, routerProblem: string | undefined): Row[] {
  const rows: Row[] = [["rover", headline(status)]];
  if (status.killSwitch) rows.unshift(["DANGER", KILL_SWITCH]);
  if (routerProblem) rows.push(["router", `lost (${routerProblem})`]);
  return [...rows, ...controlRows(status), ...firmwareRows(status)];
}

export function statusLine(status: RoverStatus, routerProblem?: string): string {
  const parts = rowsOf(status, routerProblem).map(([label, text]) =>
    label === "rover" ? text : `${label}: ${text}`,
  );
  return printableLine(parts.join(" | "));
}

export function statusScreen(status: RoverStatus, routerProblem?: string): string[] {
  const motors =
    status.firmware?.old === false ? status.firmware.motors.slice(0, MOTOR_COUNT).map(motorRow) : [];
  return [...rowsOf(status, routerProblem), ...motors].map(([label, text]) =>
    printableLine(label.padEnd(LABEL_WIDTH) + text),
  );
}
