import type { DiagnosticReport } from "@bogie/core/diagnostics";
import type { CommandStop } from "@bogie/rover";
import type { FirmwareStatus } from "@bogie/rover/firmware-status";
import { KILL_SWITCH_WARNING, sentences } from "./messages.ts";

function levelOf(status: FirmwareStatus, stop: CommandStop | undefined): DiagnosticReport["level"] {
  const hasMotorProblem = status.motors.some(({ faults, state }) => faults.length > 0 || state === "silent");
  if (status.killSwitch || status.emergencyStop || hasMotorProblem) return "error";
  if (stop === "no CAN bus" || stop === "bad parameter") return "error";
  return stop || status.latchProblem ? "warn" : "ok";
}

/** The firmware's entry on /diagnostics. `stop` is the typed reason behind `status.stop`. */
export function diagnose(status: FirmwareStatus, stop: CommandStop | undefined): DiagnosticReport {
  const { detail, stops, emergencyStop, killSwitch, latchProblem, pid, motors } = status;
  const values: Record<string, string | number | boolean> = {
    stops,
    emergency_stop: emergencyStop,
    kill_switch: killSwitch,
    pid,
  };
  for (const { wheel, state, referenceRpm, amperes, faults } of motors) {
    values[`${wheel} state`] = state;
    values[`${wheel} faults`] = faults.join(", ");
    if (referenceRpm !== null) values[`${wheel} reference rpm`] = Math.round(referenceRpm);
    if (amperes !== null) values[`${wheel} amperes`] = amperes.toFixed(2);
  }
  const headline = stop ? `Stopped: ${stop}` : "Armed";
  return {
    level: levelOf(status, stop),
    message: sentences(headline, detail, killSwitch && KILL_SWITCH_WARNING, latchProblem),
    values,
  };
}
