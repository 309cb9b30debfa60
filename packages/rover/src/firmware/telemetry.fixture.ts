import { DRIVE_ORDER } from "../wheels.ts";
import { DriveNode, ReadSpec } from "./can-protocol.ts";
import { Telemetry } from "./telemetry.ts";

export const all = (value) => [value, value, value, value];

/** Telemetry that has asked for everything at time 0, and has heard `values` from every motor. */
export function telemetryWith(values = {}) {
  const telemetry = new Telemetry(["faults", "speed", "state"], 500);
  const report = (wheel, quantity, value, now = 0) =>
    telemetry.record({ node: DriveNode[wheel], spec: ReadSpec[quantity], value }, now);
  const reportAll = (quantity, value, now = 0) => {
    for (const wheel of DRIVE_ORDER) report(wheel, quantity, value, now);
  };
  const polls = Array.from({ length: 12 }, () => telemetry.takePoll(0, false));
  for (const poll of polls) poll.unanswered = 0;
  for (const [quantity, value] of Object.entries(values)) reportAll(quantity, value);
  return {
    telemetry,
    report,
    reportAll,
    /** The polls that are wanted soon, such as "RF state". Reading them clears the list. */
    takeUrgent() {
      const urgent = polls.filter((poll) => poll.urgent);
      for (const poll of urgent) poll.urgent = false;
      return urgent.map(({ wheel, quantity }) => `${wheel} ${quantity}`).sort();
    },
    /** Whether a poll of the motor that is sent at `askedAt`, and gets no answer, is forgiven. */
    forgivesTimeout(wheel, askedAt) {
      const poll = { wheel, quantity: "faults", askedAt, unanswered: 1 };
      telemetry.timeOut(poll);
      return poll.unanswered === 0;
    },
  };
}
