import type { Logger } from "@bogie/core";
import type { CommandStop } from "@bogie/rover";
import type { FirmwareStatus, MotorStatus } from "@bogie/rover/firmware-status";
import type { Bus } from "./bus.ts";
import { KILL_SWITCH_WARNING, sentences } from "./messages.ts";

/** "Armed" is logged no sooner than this after a stop, so that alternating good and bad commands cannot flood the log. */
const MIN_ARMED_GAP_MS = 200;
const HOW_TO_ARM = "A command of zero arms the wheels";
const REMEDIES: Readonly<Partial<Record<CommandStop, string>>> = {
  "emergency stop": "Start on the pad, or the service reset_emergency_stop, releases it",
  "bad parameter": "Correct it, and start the service again",
  "no motor answers": "Check the motors' power and the CAN wiring",
};

/** Logs one line about each subject of the firmware's status, whenever that line changes. */
export class ChangeLog {
  readonly #logger: Logger;
  readonly #bus: Bus;
  readonly #lastLines = new Map<string, string | undefined>();
  #stopLoggedAt = Number.NEGATIVE_INFINITY;

  constructor(logger: Logger, bus: Bus) {
    this.#logger = logger;
    this.#bus = bus;
  }

  /** Returns false if a line was put off. The caller must then call again, even if nothing more changes. */
  update(status: FirmwareStatus, now: number): boolean {
    this.#log("pid", "info", `Worker ${status.pid} has started`);
    this.#logLink();
    this.#log("latch", "error", status.latchProblem ?? undefined);
    for (const motor of status.motors) this.#logMotor(motor);
    this.#log("start", "warn", this.#bus.firmware.delayingStart ? `Waiting: ${status.detail}` : undefined);
    const isComplete = this.#logGate(status, now);
    this.#log("kill switch", "error", status.killSwitch ? KILL_SWITCH_WARNING : undefined);
    return isComplete;
  }

  #logLink(): void {
    const { status, settings } = this.#bus;
    if (!status) return;
    if (status.connected)
      this.#log("link", "info", `The CAN bus is open at ${settings.address}. ${HOW_TO_ARM}`);
    else this.#log("link", "error", `No CAN bus at ${settings.address} (${status.reason}). Trying again`);
  }

  #logMotor({ wheel, state, faults }: MotorStatus): void {
    if (state === "silent") {
      this.#log(wheel, "warn", `${wheel} motor: no answer`);
    } else if (faults.length > 0) {
      this.#log(wheel, "error", `${wheel} motor: ${faults.join(", ")}. Square acknowledges it`);
    } else if (this.#bus.firmware.faults(wheel) === 0 && this.#lastLines.has(wheel)) {
      this.#log(wheel, "info", `${wheel} motor: no fault`);
    }
  }

  /** Returns false if the line was put off. */
  #logGate({ detail }: FirmwareStatus, now: number): boolean {
    const { stop } = this.#bus.firmware;
    if (stop === undefined) {
      if (now - this.#stopLoggedAt < MIN_ARMED_GAP_MS) return false;
      this.#log("gate", "info", "Armed");
    } else if (stop === "shutting down") {
      this.#log("gate", "info", "Stopped: shutting down");
    } else if (stop !== "no command yet") {
      const line = sentences(
        `Stopped: ${stop}`,
        stop === "bad parameter" && detail,
        REMEDIES[stop] ?? HOW_TO_ARM,
      );
      const isNew = this.#log("gate", "warn", line);
      if (isNew) this.#stopLoggedAt = now;
    }
    return true;
  }

  /** Returns whether the line differs from the subject's last. An undefined line clears the subject silently. */
  #log(subject: string, level: "info" | "warn" | "error", line: string | undefined): boolean {
    if (line === this.#lastLines.get(subject)) return false;
    this.#lastLines.set(subject, line);
    if (line) this.#logger[level](line);
    return true;
  }
}
