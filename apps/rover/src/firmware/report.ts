// One record of the firmware's state goes to the status channel, to /diagnostics and to the log.

import { type Logger, type Node, QoS } from "@bogie/core";
import type { DiagnosticReport, DiagnosticUpdater } from "@bogie/core/diagnostics";
import { signalReady } from "@bogie/process/ready";
import { DRIVE_ORDER, faultNames, stateName } from "@bogie/rover";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus, type MotorStatus } from "@bogie/rover/firmware-status";
import type { Latch } from "@bogie/safety/latch";
import type { Bus } from "./bus.ts";

/** The bus is stepped at least every 490 ms, so records are at most 1 s apart. */
const RESTING_BEAT_MS = 505;
const MOVING_BEAT_MS = 250;
const MIN_LOG_GAP_MS = 200;
const KILL_SWITCH = "The wheels may still be turning: use the kill switch";
const HOW_TO_ARM = "A command of zero arms the wheels";
const REMEDIES: Readonly<Record<string, string>> = {
  "emergency stop": "Start on the pad, or the service reset_emergency_stop, releases it",
  "bad parameter": "Correct it, and start the service again",
  "no motor answers": "Check the motors' power and the CAN wiring",
};

const orNull = (value: number): number | null => (Number.isNaN(value) ? null : value || 0);

function motorsOf({ firmware, settings }: Bus): MotorStatus[] {
  return DRIVE_ORDER.map((wheel, index) => {
    const { faults, state, rpm, amperes } = firmware.motor(wheel);
    return {
      wheel,
      state: firmware.silent.has(wheel) ? "silent" : stateName(state),
      referenceRpm: orNull(rpm * (settings.parameters.wheel_signs[index] ?? 1)),
      amperes: orNull(amperes),
      faults: faultNames(faults ?? 0),
    };
  });
}

function detailOf({ firmware, status }: Bus, problem: string | undefined): string | null {
  if (problem) return problem;
  if (status && !status.connected) return status.reason;
  if (firmware.silent.size > 0) return `no answer from ${[...firmware.silent].join(", ")}`;
  return firmware.delayingStart ? "the start is delayed, as a third within 5 s would fault the motors" : null;
}

function diagnose(status: FirmwareStatus): DiagnosticReport {
  const { stop, detail, stops, emergencyStop, killSwitch, latchProblem, pid, motors } = status;
  const faulted = motors.some(({ faults, state }) => faults.length > 0 || state === "silent");
  const isError = killSwitch || emergencyStop || faulted || stop === "no CAN bus" || stop === "bad parameter";
  const words = [stop ? `Stopped: ${stop}` : "Armed", detail, killSwitch && KILL_SWITCH, latchProblem];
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
  return {
    level: isError ? "error" : stop || latchProblem ? "warn" : "ok",
    message: words.filter(Boolean).join(". "),
    values,
  };
}

class ChangeLog {
  readonly #logger: Logger;
  readonly #bus: Bus;
  /** The last words on each subject. */
  readonly #said = new Map<string, string | undefined>();
  #stoppedAt = Number.NEGATIVE_INFINITY;

  constructor(logger: Logger, bus: Bus) {
    this.#logger = logger;
    this.#bus = bus;
  }

  /** False if something has been left for later. */
  update({ stop, detail, killSwitch, latchProblem, motors, pid }: FirmwareStatus, now: number): boolean {
    const { status, settings, firmware } = this.#bus;
    this.#say("pid", "info", `Worker ${pid} has started`);
    if (status?.connected)
      this.#say("link", "info", `The CAN bus is open at ${settings.address}. ${HOW_TO_ARM}`);
    else if (status)
      this.#say("link", "error", `No CAN bus at ${settings.address} (${status.reason}). Trying again`);
    if (status?.connected) signalReady();
    this.#say("latch", "error", latchProblem ?? undefined);
    for (const { wheel, state, faults } of motors) {
      if (state === "silent") this.#say(wheel, "warn", `${wheel} motor: no answer`);
      else if (faults.length > 0)
        this.#say(wheel, "error", `${wheel} motor: ${faults.join(", ")}. Square acknowledges it`);
      else if (firmware.faults(wheel) === 0 && this.#said.has(wheel))
        this.#say(wheel, "info", `${wheel} motor: no fault`);
    }
    this.#say("start", "warn", firmware.delayingStart ? `Waiting: ${detail}` : undefined);
    // A sender that alternates good and bad commands must not flood the log, so news of arming may wait.
    const waits = !stop && now - this.#stoppedAt < MIN_LOG_GAP_MS;
    if (stop === "shutting down") this.#say("gate", "info", "Stopped: shutting down");
    else if (stop && stop !== "no command yet") {
      const words = [`Stopped: ${stop}`, stop === "bad parameter" && detail, REMEDIES[stop] ?? HOW_TO_ARM];
      if (this.#say("gate", "warn", words.filter(Boolean).join(". "))) this.#stoppedAt = now;
    } else if (!stop && !waits) this.#say("gate", "info", "Armed");
    this.#say("kill switch", "error", killSwitch ? KILL_SWITCH : undefined);
    return !waits;
  }

  #say(subject: string, level: "info" | "warn" | "error", words: string | undefined): boolean {
    if (words === this.#said.get(subject)) return false;
    this.#said.set(subject, words);
    if (words) this.#logger[level](words);
    return true;
  }
}

/** Reports after any step of the bus that changes something, and on a slow beat. */
export function reportStatus(
  node: Node,
  bus: Bus,
  latch: Latch,
  {
    diagnostics,
    problem,
  }: { readonly diagnostics: DiagnosticUpdater | undefined; readonly problem: string | undefined },
): void {
  const { firmware } = bus;
  const read = (): FirmwareStatus => ({
    stop: firmware.stop ?? null,
    detail: detailOf(bus, problem),
    stops: firmware.stops,
    emergencyStop: firmware.emergencyStop,
    killSwitch: firmware.killSwitch,
    latchProblem: latch.problem ?? null,
    pid: process.pid,
    motors: motorsOf(bus),
  });
  const publisher = node.createChannelPublisher(FirmwareStatus, FIRMWARE_STATUS_CHANNEL, QoS.latched);
  const log = new ChangeLog(node.logger, bus);
  diagnostics?.add("firmware", () => diagnose(read()));
  let ended = false;
  node.onDestroy(() => {
    ended = true;
  });

  let reported: unknown[] = [];
  let reportedAt = 0;
  bus.onStep(() => {
    // A sender stops repeating once it sees the latch, so that must first be in its file.
    if (ended || latch.writing) return;
    const now = performance.now();
    const { stop, stops, emergencyStop, killSwitch, delayingStart, silent, resting } = firmware;
    const faults = DRIVE_ORDER.map((wheel) => firmware.faults(wheel));
    const news = [
      stop,
      stops,
      emergencyStop,
      killSwitch,
      delayingStart,
      silent.size,
      bus.status,
      latch.problem,
      ...faults,
    ];
    const changed = news.some((value, index) => value !== reported[index]);
    if (!changed && now - reportedAt < (resting ? RESTING_BEAT_MS : MOVING_BEAT_MS)) return;
    const status = read();
    publisher.publish(status);
    reportedAt = now;
    reported = log.update(status, now) ? news : [];
  });
}
