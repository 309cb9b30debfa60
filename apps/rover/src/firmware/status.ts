// One record of the firmware's state goes to the status channel, to /diagnostics and to the log.
import { type Node, QoS } from "@bogie/core";
import type { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { DRIVE_ORDER, faultNames, stateName } from "@bogie/rover";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus, type MotorStatus } from "@bogie/rover/firmware-status";
import type { Latch } from "@bogie/safety/latch";
import { signalReady } from "@bogie/service";
import type { Bus } from "./bus.ts";
import { ChangeLog } from "./change-log.ts";
import { diagnose } from "./diagnostics.ts";

/** An unchanged status is repeated after this long. The bus is stepped every 490 ms, so records are at most 1 s apart. */
const RESTING_REPEAT_MS = 505;
const MOVING_REPEAT_MS = 250;

export interface StatusOptions {
  readonly diagnostics: DiagnosticUpdater | undefined;
  /** What is wrong with the parameters. */
  readonly problem: string | undefined;
}

/** The record has null for an unknown value, and never a negative zero. */
function knownOrNull(value: number): number | null {
  if (Number.isNaN(value)) return null;
  return value === 0 ? 0 : value;
}

function motorsOf({ firmware, settings }: Bus): MotorStatus[] {
  return DRIVE_ORDER.map((wheel, index) => {
    const { faults, state, rpm, amperes } = firmware.motor(wheel);
    const forwardSign = settings.parameters.wheel_signs[index] ?? 1;
    return {
      wheel,
      state: firmware.silent.has(wheel) ? "silent" : stateName(state),
      referenceRpm: knownOrNull(rpm * forwardSign),
      amperes: knownOrNull(amperes),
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

/** The values of which a change is reported at once. They are cheaper to read than a whole status. */
function watchedValues(bus: Bus, latch: Latch): unknown[] {
  const { firmware } = bus;
  return [
    firmware.stop,
    firmware.stops,
    firmware.emergencyStop,
    firmware.killSwitch,
    firmware.delayingStart,
    firmware.silent.size,
    bus.status,
    latch.problem,
    ...DRIVE_ORDER.map((wheel) => firmware.faults(wheel)),
  ];
}

/** Reports after any step of the bus that changes something, and repeats an unchanged status at a low rate. */
export function reportStatus(
  node: Node,
  bus: Bus,
  latch: Latch,
  { diagnostics, problem }: StatusOptions,
): void {
  const { firmware } = bus;
  const readStatus = (): FirmwareStatus => ({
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
  diagnostics?.add("firmware", () => diagnose(readStatus(), firmware.stop));

  let reportedValues: unknown[] = [];
  let reportedAt = 0;
  bus.onStep(() => {
    if (node.destroyed) return;
    // Whoever sends an emergency stop repeats it until the status shows it, so the latch must first be on disk.
    if (latch.writing) return;
    const now = node.steadyNowMs();
    const values = watchedValues(bus, latch);
    const hasChanged = values.some((value, index) => value !== reportedValues[index]);
    const repeatMs = firmware.resting ? RESTING_REPEAT_MS : MOVING_REPEAT_MS;
    if (!hasChanged && now - reportedAt < repeatMs) return;

    const status = readStatus();
    publisher.publish(status);
    reportedAt = now;
    const isLogged = log.update(status, now);
    // Forgetting the values makes the next step report again, for the line that the log put off.
    reportedValues = isLogged ? values : [];
    if (bus.status?.connected) signalReady();
  });
}
