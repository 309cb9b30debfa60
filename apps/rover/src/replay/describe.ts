// The text of `bogie replay`.
import type { Cause } from "@bogie/rover/trace/replay";
import { toJson } from "@bogie/util/json";
import { plural } from "@bogie/util/plural";
import type { RunReport } from "./compare.ts";

const SHOWN_STOPS = 12;
const TIME_WIDTH = 12;

const formatSeconds = (seconds: number): string => `${seconds.toFixed(3)} s`;

function describeCause(cause: Cause | undefined): string {
  if (!cause) return "control's timer";
  if (cause.kind === "velocity") return `cmd_vel ${toJson(cause.velocity)}`;
  if (cause.kind === "firmwareStatus") return `a firmware status (${cause.status.stop ?? "armed"})`;
  if (cause.kind === "emergencyStop") return "an emergency stop";
  if (cause.kind === "letGo") return "a driver's letting go";
  if (cause.kind === "enableAutonomy") return "a call of enable_cmd_vel";
  if (cause.kind === "shutDown") return "the shutdown";
  if (cause.kind !== "input") return "the end of a reset";
  const touched = Object.entries(cause.pad).filter(([, value]) => value !== 0);
  const controls = touched.map(([name, value]) => `${name} ${value}`).join(", ");
  return `gamepad input (${controls || "nothing touched"})`;
}

export function describeRun(report: RunReport): string[] {
  const { node, startTime, seconds, steps, commands, gaps, stops, changedParameters, firstDifference } =
    report;
  const start = new Date(Number(startTime / 1_000_000n)).toISOString();
  const lines = [
    `${node}: ${formatSeconds(seconds)} from ${start}, ${plural(steps, "step")}, ${plural(commands, "command")}`,
  ];
  if (stops.length > SHOWN_STOPS) lines.push("...".padStart(TIME_WIDTH));
  for (const change of stops.slice(-SHOWN_STOPS)) {
    const state = change.stop ? `stopped: ${change.stop}` : "armed";
    lines.push(`${formatSeconds(change.seconds).padStart(TIME_WIDTH)}  ${state}`);
  }
  if (gaps > 0)
    lines.push(
      `The trace has ${plural(gaps, "gap")}. After each, the replay goes on from the recorded state.`,
    );
  for (const { name, recorded, replayed } of changedParameters)
    lines.push(`Changed ${name} from ${toJson(recorded)} to ${toJson(replayed)}`);
  if (!firstDifference) return [...lines, "Every output is the same, bit for bit."];
  const { cause, differences, recorded, replayed } = firstDifference;
  return [
    ...lines,
    `First difference at ${formatSeconds(firstDifference.seconds)}, after ${describeCause(cause)}:`,
    ...differences.flatMap((name) => [
      `  ${name} recorded ${toJson(recorded[name])}`,
      `  ${name} replayed ${toJson(replayed[name])}`,
    ]),
    `${report.differingSteps} of ${plural(steps, "step")} differ.`,
  ];
}
